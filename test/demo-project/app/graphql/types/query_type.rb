module Types
  class QueryType < GraphQL::Schema::Object
    graphql_name 'Query'

    field :phrases, [PhraseType], null: false, description: 'Phrases of the project' do
      argument :locale, String, required: false, description: 'Locale to list'
    end

    # The fault: `locale` is optional for clients, and required here.
    def phrases(locale:)
      Phrase.in_locale(locale)
    end
  end
end
