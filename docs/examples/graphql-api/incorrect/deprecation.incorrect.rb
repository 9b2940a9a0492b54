module Types
  class LanguageType < BaseObject
    graphql_name 'Language'

    field :locale, String, null: true, description: 'Code of the language',
          deprecation_reason: 'Use code instead'

    def self.authorized?(language, context)
      user = context[:current_user]
      super && Ability.allowed?(user, :read_project, language.project)
    end
  end
end
