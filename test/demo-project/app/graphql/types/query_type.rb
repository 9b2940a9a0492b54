module Types
  class QueryType < GraphQL::Schema::Object
    field :phrases, [PhraseType], null: false do
      argument :locale, String, required: false
    end

    # The fault: `locale` is optional for clients, and required here.
    def phrases(locale:)
      Phrase.in_locale(locale)
    end
  end
end
