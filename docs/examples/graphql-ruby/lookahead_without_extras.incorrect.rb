require 'graphql'

class QueryType < GraphQL::Schema::Object
  graphql_name 'Query'

  field :languages, [String], null: true,
        description: 'Codes of the supported languages'

  def languages(lookahead:)
    %w[de ja]
  end
end

class Schema < GraphQL::Schema
  query QueryType

  default_max_page_size 50
  max_depth 15
  max_complexity 500
end

begin
  Schema.execute(<<~GRAPHQL)
    { languages }
  GRAPHQL
rescue StandardError => e
  puts e.class
end
