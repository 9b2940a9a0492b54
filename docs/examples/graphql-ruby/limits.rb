require 'graphql'

class PhraseType < GraphQL::Schema::Object
  graphql_name 'Phrase'

  field :key, String, null: false,
        description: 'Key by which code refers to the phrase'
  field :suggestion, String, null: true, complexity: 10,
        description: 'Machine translation of the phrase'
  field :previous, PhraseType, null: true,
        description: 'Phrase that this one replaced'
end

class QueryType < GraphQL::Schema::Object
  graphql_name 'Query'

  field :phrases, PhraseType.connection_type, null: true,
        description: 'Phrases of all projects'

  def phrases
    []
  end
end

class Schema < GraphQL::Schema
  query QueryType

  default_max_page_size 50
  max_depth 5
  max_complexity 200
end

def report(label, query, **overrides)
  result = Schema.execute(query, **overrides)
  puts "#{label}: #{result.to_h.dig('errors', 0, 'message') || 'accepted'}"
end

report('deep', <<~GRAPHQL)
  {
    phrases(first: 1) {
      nodes { previous { previous { previous { key } } } }
    }
  }
GRAPHQL

report('small page', <<~GRAPHQL)
  { phrases(first: 10) { nodes { key suggestion } } }
GRAPHQL

report('no page size', <<~GRAPHQL)
  { phrases { nodes { key suggestion } } }
GRAPHQL

report('trusted caller', <<~GRAPHQL, max_complexity: 1000)
  { phrases { nodes { key suggestion } } }
GRAPHQL
