require 'graphql'

class UserType < GraphQL::Schema::Object
  graphql_name 'User'

  field :name, String, null: true, description: 'Display name of the user'
end

class PhraseType < GraphQL::Schema::Object
  graphql_name 'Phrase'

  field :key, String, null: false,
        description: 'Key by which code refers to the phrase'
  field :translator, UserType, null: true,
        description: 'User who translates the phrase'
end

class QueryType < GraphQL::Schema::Object
  graphql_name 'Query'

  field :phrases, PhraseType.connection_type, null: true,
        extras: [:lookahead],
        description: 'Phrases of all projects'

  def phrases(lookahead:)
    # A client can reach a phrase by either route, or by both.
    routes = [
      lookahead.selection(:nodes),
      lookahead.selection(:edges).selection(:node)
    ]
    wanted = routes.any? { |phrase| phrase.selects?(:translator) }
    preloads = wanted ? [:translator] : []

    puts "preloading #{preloads}"
    [] # With Active Record: Phrase.preload(preloads)
  end
end

class Schema < GraphQL::Schema
  query QueryType

  default_max_page_size 50
  max_depth 15
  max_complexity 500
end

Schema.execute(<<~GRAPHQL)
  { phrases { nodes { key } } }
GRAPHQL

Schema.execute(<<~GRAPHQL)
  { phrases { edges { node { ...Credit } } } }
  fragment Credit on Phrase { translator { name } }
GRAPHQL

Schema.execute(<<~GRAPHQL)
  { phrases { nodes { key translator @skip(if: true) { name } } } }
GRAPHQL
