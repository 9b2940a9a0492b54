require 'graphql'

class PhraseType < GraphQL::Schema::Object
  field :key, String, null: false,
        description: 'Key by which code refers to the phrase'
  field :word_count, Integer, null: true,
        description: 'Number of words in the phrase'

  def word_count
    object[:text].split.size
  end
end

class QueryType < GraphQL::Schema::Object
  field :recent_phrases, [PhraseType], null: true,
        description: 'Phrases added lately'

  def recent_phrases
    [{ key: 'basket.title', text: 'Your basket' }]
  end
end

class Schema < GraphQL::Schema
  query QueryType
end

puts Schema.to_definition
