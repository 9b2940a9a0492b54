require 'graphql'
require 'json'

class TextSource < GraphQL::Dataloader::Source
  def fetch(keys)
    keys.map { 'Your basket' }
  end
end

class PhraseType < GraphQL::Schema::Object
  graphql_name 'Phrase'

  field :text, String, null: true,
        description: 'Text in the source language'
  field :key, String, null: false,
        description: 'Key by which code refers to the phrase'

  def text
    loaded = dataloader.with(TextSource).load(object[:key])
    puts 'text is ready'
    loaded
  end

  def key
    puts 'key is ready'
    object[:key]
  end
end

class QueryType < GraphQL::Schema::Object
  graphql_name 'Query'

  field :recent_phrases, [PhraseType], null: true,
        description: 'Phrases added lately'
end

class Schema < GraphQL::Schema
  query QueryType
  use GraphQL::Dataloader

  default_max_page_size 50
  max_depth 15
  max_complexity 500
end

root = { recent_phrases: [{ key: 'basket.title' }] }

result = Schema.execute(<<~GRAPHQL, root_value: root)
  { recentPhrases { text key } }
GRAPHQL

puts JSON.generate(result.to_h)
