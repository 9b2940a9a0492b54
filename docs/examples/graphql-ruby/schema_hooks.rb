require 'graphql'

class PhraseType < GraphQL::Schema::Object
  graphql_name 'Phrase'

  field :key, String, null: false,
        description: 'Key by which code refers to the phrase'
end

class QueryType < GraphQL::Schema::Object
  graphql_name 'Query'

  field :phrases, PhraseType.connection_type, null: true,
        description: 'Phrases of all projects'

  def phrases
    Later.new(-> { [{ key: 'basket.title' }] })
  end
end

#region hooks
Later = Struct.new(:work) do
  def value
    work.call
  end
end

module HexCursors
  def self.encode(text, nonce: false)
    text.unpack1('H*')
  end

  def self.decode(cursor, nonce: false)
    [cursor].pack('H*')
  end
end

class Schema < GraphQL::Schema
  query QueryType

  default_max_page_size 50
  max_depth 15
  max_complexity 500

  lazy_resolve Later, :value
  cursor_encoder HexCursors

  def self.parse_error(error, context)
    puts "syntax error on line #{error.line}"
    super
  end
end
#endregion hooks

result = Schema.execute('{ phrases(first: 1) { edges { cursor } } }')
puts "cursor: #{result.dig('data', 'phrases', 'edges', 0, 'cursor')}"

Schema.execute('{ phrases ( }')
