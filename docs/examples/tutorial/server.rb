require 'json'
require 'webrick'
require_relative 'app/graphql/app_schema'

server = WEBrick::HTTPServer.new(
  BindAddress: '127.0.0.1',
  Port: ENV.fetch('PORT', 4567)
)

server.mount_proc('/api/graphql') do |request, response|
  params = JSON.parse(request.body)
  result = AppSchema.execute(params['query'], variables: params['variables'])

  response.content_type = 'application/json'
  response.body = JSON.generate(result.to_h)
end

trap('INT') { server.shutdown }
server.start
