module Types
  class LanguageType < BaseObject
    graphql_name 'Language'

    field :locale, String, null: true,
          description: 'Deprecated in favor of code',
          deprecated: { reason: 'Use `code`', milestone: '2.4' }
  end
end
