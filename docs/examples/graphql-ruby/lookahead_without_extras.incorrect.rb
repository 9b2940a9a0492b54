require 'graphql'

class QueryType < GraphQL::Schema::Object
  field :languages, [String], null: true,
        description: 'Codes of the supported languages'

  def languages(lookahead:)
    %w[de ja]
  end
end

class Schema < GraphQL::Schema
  query QueryType
end

begin
  Schema.execute(<<~GRAPHQL)
    { languages }
  GRAPHQL
rescue StandardError => e
  puts e.class
end
