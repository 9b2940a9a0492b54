module Types
  class PhraseLinkType < BaseObject
    graphql_name 'PhraseLink'

    #region project-id
    field :project_id, ID, null: true,
          description: 'Global ID of the project that has the phrase'

    def project_id
      GlobalId.for(object.project)
    end
    #endregion project-id

    def self.authorized?(phrase, context)
      user = context[:current_user]
      super && Ability.allowed?(user, :read_phrase, phrase)
    end
  end
end
