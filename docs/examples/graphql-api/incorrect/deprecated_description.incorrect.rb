module Types
  class LanguageType < BaseObject
    graphql_name 'Language'

    field :locale, String, null: true,
          description: 'Deprecated in favor of code',
          deprecated: { reason: 'Use `code`', milestone: '2.4' }

    def self.authorized?(language, context)
      user = context[:current_user]
      super && Ability.allowed?(user, :read_project, language.project)
    end
  end
end
