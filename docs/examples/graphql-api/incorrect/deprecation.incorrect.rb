module Types
  class LanguageType < BaseObject
    graphql_name 'Language'

    field :locale, String, null: true, description: 'Code of the language',
          deprecation_reason: 'Use code instead'
  end
end
