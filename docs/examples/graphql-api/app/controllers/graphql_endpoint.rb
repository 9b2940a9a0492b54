require 'json'

# A Rack application: it runs alone, or mounted in Rails.
class GraphqlEndpoint
  MAX_BYTES = 100_000

  def call(env)
    unless env['REQUEST_METHOD'] == 'POST'
      return refuse(405, 'Use POST', 'allow' => 'POST')
    end

    token = env['HTTP_AUTHORIZATION']&.delete_prefix('Bearer ')
    user = token && User.find_by_token(token)
    if token && !user
      return refuse(401, 'Invalid token', 'www-authenticate' => 'Bearer')
    end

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
    unless params in { query: String }
      return refuse(400, 'Send JSON with a "query" string')
    end
    unless params[:variables] in Hash | nil
      return refuse(400, '"variables" must be an object')
    end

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
    headers = { 'content-type' => 'application/json', **headers }
    [status, headers, [JSON.generate(body)]]
  end
end
