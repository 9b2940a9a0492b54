require 'graphql'
require 'json'

class QueryType < GraphQL::Schema::Object
  graphql_name 'Query'

  field :languages, [String], null: true,
        description: 'Codes of the supported languages'
end

class Schema < GraphQL::Schema
  query QueryType

  default_max_page_size 50
  max_depth 15
  max_complexity 500
end

#region tools
# The JSON that an introspection query returns, as a client would save it.
dump = Schema.to_json

# A copy that has the same types and no resolvers.
copy = GraphQL::Schema.from_introspection(JSON.parse(dump))

['{ languages }', '{ countries }'].each do |query|
  puts "#{query}: #{copy.validate(query).map(&:message)}"
end
#endregion tools
