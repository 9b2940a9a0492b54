require_relative 'app'

map('/api/graphql') { run GraphqlEndpoint.new }

map('/graphiql') do
  page = File.read(File.expand_path('graphiql.html', __dir__))
  run ->(_env) { [200, { 'content-type' => 'text/html' }, [page]] }
end
