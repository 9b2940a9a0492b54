require 'minitest/autorun'
require 'stringio'
require_relative '../app'

class GraphqlTest < Minitest::Test
  def setup
    Seed.reset
  end

  # Goes through the endpoint, so that authentication is tested too.
  def post_graphql(query, as: nil, variables: {})
    request = JSON.generate(query: query, variables: variables)
    _status, _headers, body = GraphqlEndpoint.new.call(
      'REQUEST_METHOD' => 'POST',
      'HTTP_AUTHORIZATION' => as && "Bearer token-of-#{as}",
      'rack.input' => StringIO.new(request),
      'rack.errors' => $stderr
    )
    JSON.parse(body.join)
  end
end
