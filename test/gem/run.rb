# Reads `{ source, requests }` as JSON, loads the source, and prints what the gem answers to each request.
require 'json'
require 'graphql'

job = JSON.parse($stdin.read)

def outcome
  yield
rescue StandardError, ScriptError => e
  { raised: e.class.name }
end

loaded = outcome { TOPLEVEL_BINDING.eval(job['source']) && nil }
answers = job['requests'].map do |request|
  context = request.fetch('context', {}).transform_keys(&:to_sym)
  loaded || outcome { request['query'] ? Api.execute(request['query'], context: context).to_h : Api.to_definition }
end
puts JSON.generate(answers)
