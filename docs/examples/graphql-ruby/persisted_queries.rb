require 'digest'
require 'graphql'
require 'graphql/persisted_queries'
require 'json'

module PersistedQueryTracer
  # Receives graphql-ruby's own events too.
  def self.trace(event, data)
    result = yield
    if event.start_with?('persisted_queries.')
      puts "#{event} (#{data[:adapter]})"
    end
    result
  end
end

class QueryType < GraphQL::Schema::Object
  graphql_name 'Query'

  field :languages, [String], null: true,
        description: 'Codes of the supported languages'

  def languages
    %w[de ja]
  end
end

class Schema < GraphQL::Schema
  query QueryType

  default_max_page_size 50
  max_depth 15
  max_complexity 500

  # Before `use`, which redefines `tracer` without this option.
  tracer PersistedQueryTracer, silence_deprecation_warning: true
  use GraphQL::PersistedQueries, tracing: true
end

QUERY = <<~GRAPHQL.freeze
  { languages }
GRAPHQL

digest = Digest::SHA256.hexdigest(QUERY)
extensions = { 'persistedQuery' => { 'sha256Hash' => digest } }

# The hash alone, then with the text, then alone again.
[nil, QUERY, nil].each do |text|
  result = Schema.execute(text, context: { extensions: extensions })
  puts "  #{JSON.generate(result.to_h)}"
end
