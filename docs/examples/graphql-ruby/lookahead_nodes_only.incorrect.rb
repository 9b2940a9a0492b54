require 'graphql'

class PhraseType < GraphQL::Schema::Object
  graphql_name 'Phrase'

  field :suggestion, String, null: true,
        description: 'Machine translation of the phrase'
end

class QueryType < GraphQL::Schema::Object
  graphql_name 'Query'

  field :phrases, PhraseType.connection_type, null: true,
        extras: [:lookahead],
        description: 'Phrases of all projects'

  def phrases(lookahead:)
    wanted = lookahead.selection(:nodes).selects?(:suggestion)

    puts "preloading suggestions: #{wanted}"
    []
  end
end

class Schema < GraphQL::Schema
  query QueryType

  default_max_page_size 50
  max_depth 15
  max_complexity 500
end

Schema.execute(<<~GRAPHQL)
  { phrases(first: 20) { nodes { suggestion } } }
GRAPHQL

Schema.execute(<<~GRAPHQL)
  { phrases(first: 20) { edges { node { suggestion } } } }
GRAPHQL
