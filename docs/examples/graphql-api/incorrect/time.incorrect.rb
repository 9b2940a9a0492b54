module Types
  class TranslationType < BaseObject
    graphql_name 'Translation'

    field :approved_at, String, null: true,
          description: 'Timestamp of when the translation was approved'

    def self.authorized?(translation, context)
      user = context[:current_user]
      super && Ability.allowed?(user, :read_project, translation.project)
    end
  end
end
