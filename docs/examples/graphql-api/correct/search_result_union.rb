module Types
  class SearchResultUnion < GraphQL::Schema::Union
    graphql_name 'SearchResult'
    description 'Record that matches a search'

    possible_types PhraseType, UserType

    def self.resolve_type(record, _context)
      record.is_a?(Phrase) ? PhraseType : UserType
    end
  end
end
