module Types
  class TranslationType < BaseObject
    graphql_name 'Translation'

    field :text, String, null: true,
          description: 'The text of the translation.'
    field :outdated, Boolean, null: true, description: 'Outdated flag'
    field :approved_at, TimeType, null: true,
          description: 'Date of the approval'

    def self.authorized?(translation, context)
      user = context[:current_user]
      super && Ability.allowed?(user, :read_project, translation.project)
    end
  end
end
