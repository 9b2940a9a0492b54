require 'graphql'

class PhraseType < GraphQL::Schema::Object
  graphql_name 'Phrase'

  field :key, String, null: false,
        description: 'Key by which code refers to the phrase'
  field :word_count, Integer, null: true,
        description: 'Number of words in the phrase'

  def word_count
    object[:text].split.size
  end
end

class QueryType < GraphQL::Schema::Object
  graphql_name 'Query'

  field :recent_phrases, [PhraseType], null: true,
        description: 'Phrases added lately'

  def recent_phrases
    [{ key: 'basket.title', text: 'Your basket' }]
  end
end

class Schema < GraphQL::Schema
  query QueryType

  default_max_page_size 50
  max_depth 15
  max_complexity 500
end

puts Schema.to_definition
