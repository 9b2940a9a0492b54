require_relative 'support'

class EndpointTest < ExampleTest
  QUERY = JSON.generate(query: '{ project(fullPath: "acme/payroll") { fullPath } }')

  def test_a_token_identifies_the_user
    assert_equal [200, { 'data' => { 'project' => { 'fullPath' => 'acme/payroll' } } }],
                 request(QUERY, 'HTTP_AUTHORIZATION' => 'Bearer token-of-maintainer-1')
  end

  def test_no_token_means_an_anonymous_user
    assert_equal [200, { 'data' => { 'project' => nil } }], request(QUERY)
  end

  def test_a_wrong_token_is_refused
    assert_equal 401, request(QUERY, 'HTTP_AUTHORIZATION' => 'Bearer wrong').first
  end

  def test_get_is_refused
    assert_equal 405, request(QUERY, 'REQUEST_METHOD' => 'GET').first
  end

  def test_a_large_body_is_refused
    assert_equal 413, request(QUERY.ljust(GraphqlEndpoint::MAX_BYTES + 1)).first
  end

  def test_a_malformed_body_is_refused
    ['', '{', '[]', 'null', '{"query":1}', '{"query":"{a}","variables":"{}"}'].each do |body|
      assert_equal 400, request(body).first, body
    end
  end

  def test_an_invalid_operation_is_still_a_200
    status, body = request('{"query":"{ nothing }"}')

    assert_equal [200, ['errors']], [status, body.keys]
  end

  def test_variables_reach_input_objects
    mutation = 'mutation($input: PhraseUpdateInput!) { phraseUpdate(input: $input) { errors } }'
    input = { id: 'gid://example/Phrase/3', status: 'DRAFT' }
    post_graphql(mutation, as: 'translator-1', variables: { input: input })

    assert_equal :draft, Phrase.find_by(id: 3).status
  end

  def test_an_exception_is_logged_and_not_shown
    log = StringIO.new
    Project.find_by(full_path: 'acme/payroll').define_singleton_method(:visibility) do
      raise 'disk is full'
    end
    response = request(QUERY, 'rack.errors' => log)

    assert_equal [500, { 'errors' => [{ 'message' => 'Internal server error' }] }], response
    assert_includes log.string, 'disk is full'
  end

  def test_the_limits_leave_room_for_introspection
    assert_equal ['data'], post_graphql(GraphQL::Introspection::INTROSPECTION_QUERY).keys
  end

  private

  def request(body, env = {})
    status, _headers, chunks = GraphqlEndpoint.new.call(
      { 'REQUEST_METHOD' => 'POST', 'rack.input' => StringIO.new(body), 'rack.errors' => $stderr }
        .merge(env)
    )
    [status, JSON.parse(chunks.join)]
  end
end
