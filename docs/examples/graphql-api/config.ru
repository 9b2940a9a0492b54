require_relative 'app'

map('/api/graphql') { run GraphqlEndpoint.new }
