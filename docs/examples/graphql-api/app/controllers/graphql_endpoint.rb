require 'json'

# A Rack application: it runs alone, or mounted in the routes of a Rails application.
class GraphqlEndpoint
  MAX_BYTES = 100_000

  def call(env)
    return refuse(405, 'Use POST', 'allow' => 'POST') unless env['REQUEST_METHOD'] == 'POST'

    credentials = env['HTTP_AUTHORIZATION']
    user = credentials && User.find_by_token(credentials.delete_prefix('Bearer '))
    return refuse(401, 'Invalid token', 'www-authenticate' => 'Bearer') if credentials && !user

    body = env['rack.input']&.read(MAX_BYTES + 1).to_s
    return refuse(413, 'Request is too large') if body.bytesize > MAX_BYTES

    execute(parse(body), user)
  rescue StandardError => e
    env['rack.errors'].puts(e.full_message(highlight: false))
    refuse(500, 'Internal server error')
  end

  private

  def parse(body)
    JSON.parse(body, symbolize_names: true)
  rescue JSON::ParserError
    nil
  end

  def execute(params, user)
    return refuse(400, 'Send JSON with a "query" string') unless params in { query: String }
    return refuse(400, '"variables" must be an object') unless params[:variables] in Hash | nil

    result = TranslationsSchema.execute(
      params[:query],
      variables: params[:variables],
      operation_name: params[:operationName],
      context: { current_user: user }
    )
    respond(200, result.to_h)
  end

  def refuse(status, message, headers = {})
    respond(status, { errors: [{ message: message }] }, headers)
  end

  def respond(status, body, headers = {})
    [status, { 'content-type' => 'application/json', **headers }, [JSON.generate(body)]]
  end
end
