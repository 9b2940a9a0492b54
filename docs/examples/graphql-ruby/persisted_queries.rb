require 'digest'
require 'graphql'
require 'graphql/persisted_queries'
require 'json'

module PersistedQueryTracer
  # Receives graphql-ruby's own events too. It must yield, and return what the block returned.
  def self.trace(event, data)
    result = yield
    puts "#{event} (#{data[:adapter]})" if event.start_with?('persisted_queries.')
    result
  end
end

class QueryType < GraphQL::Schema::Object
  field :languages, [String], null: true, description: 'Codes of the supported languages'

  def languages
    %w[de ja]
  end
end

class Schema < GraphQL::Schema
  query QueryType

  # Before `use`: the plugin replaces `tracer` with a method that lacks this option.
  tracer PersistedQueryTracer, silence_deprecation_warning: true
  use GraphQL::PersistedQueries, tracing: true
end

QUERY = <<~GRAPHQL.freeze
  { languages }
GRAPHQL

extensions = { 'persistedQuery' => { 'sha256Hash' => Digest::SHA256.hexdigest(QUERY) } }

# A client sends the hash alone, then the hash with the text, then the hash alone again.
[nil, QUERY, nil].each do |text|
  result = Schema.execute(text, context: { extensions: extensions })
  puts "  #{JSON.generate(result.to_h)}"
end
