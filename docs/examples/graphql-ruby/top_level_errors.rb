require 'graphql'
require 'json'

class StorageOffline < StandardError; end

class PhraseType < GraphQL::Schema::Object
  graphql_name 'Phrase'

  field :key, String, null: false,
        description: 'Key by which code refers to the phrase'
  field :text, String, null: true,
        description: 'Text in the source language'

  def text
    raise StorageOffline, 'no answer from 192.0.2.7'
  end
end

class QueryType < GraphQL::Schema::Object
  graphql_name 'Query'

  field :phrase, PhraseType, null: true,
        description: 'Phrase with the given ID' do
    argument :id, ID, description: 'Global ID of the phrase'
  end

  def phrase(id:)
    return { key: 'basket.title' } if id.start_with?('gid://')

    raise GraphQL::ExecutionError.new('Not a Global ID',
                                      extensions: { 'code' => 'BAD_ID' })
  end
end

class Schema < GraphQL::Schema
  query QueryType

  default_max_page_size 50
  max_depth 15
  max_complexity 500

  rescue_from(StorageOffline) do |_error, _object, _args, _context, field|
    raise GraphQL::ExecutionError.new("#{field.path} is unavailable",
                                      extensions: { 'code' => 'UNAVAILABLE' })
  end
end

puts JSON.pretty_generate(Schema.execute(<<~GRAPHQL).to_h)
  {
    phrase(id: "gid://example/Phrase/1") { key text }
    other: phrase(id: "1") { __typename key }
  }
GRAPHQL
