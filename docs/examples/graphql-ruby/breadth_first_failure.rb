require 'graphql'

# `key` is non-null and always fails, so the list becomes null.
Phrase = Struct.new(:number) do
  def key
    puts "  key of phrase #{number}"
    raise GraphQL::ExecutionError, 'No key'
  end

  def text
    puts "  text of phrase #{number}"
    'Text'
  end
end

class PhraseType < GraphQL::Schema::Object
  graphql_name 'Phrase'

  field :key, String, null: false,
        description: 'Key by which code refers to the phrase'
  field :text, String, null: true,
        description: 'Text in the source language'
end

class QueryType < GraphQL::Schema::Object
  graphql_name 'Query'

  field :recent_phrases, [PhraseType], null: true,
        hash_key: :recent_phrases,
        description: 'Phrases added lately'
end

class Schema < GraphQL::Schema
  query QueryType
  use GraphQL::Execution::Next

  default_max_page_size 50
  max_depth 15
  max_complexity 500
end

query = '{ recentPhrases { key text } }'
root = { recent_phrases: [Phrase.new(1), Phrase.new(2)] }

%i[execute execute_next].each do |engine|
  puts engine
  result = Schema.public_send(engine, query, root_value: root)
  list = result['data']['recentPhrases']
  puts "  recentPhrases: #{list.inspect}, errors: #{result['errors'].size}"
end
