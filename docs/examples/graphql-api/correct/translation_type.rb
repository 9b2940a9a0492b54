module Types
  class TranslationType < BaseObject
    graphql_name 'Translation'

    field :text, String, null: true, description: 'Text of the translation'
    field :outdated, Boolean, null: true,
          description: 'Indicates that the phrase has since changed'
    field :approved_at, TimeType, null: true,
          description: 'Timestamp of when the translation was approved'

    def self.authorized?(translation, context)
      user = context[:current_user]
      super && Ability.allowed?(user, :read_project, translation.project)
    end
  end
end
