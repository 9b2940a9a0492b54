require 'graphql'
require 'json'

class UserType < GraphQL::Schema::Object
  graphql_name 'User'

  field :id, ID, null: false, description: 'Global ID of the user'
  field :name, String, null: true, description: 'Display name of the user'
end

class PhraseType < GraphQL::Schema::Object
  graphql_name 'Phrase'

  field :key, String, null: false,
        description: 'Key by which code refers to the phrase'
  field :translator, UserType, null: true,
        description: 'User who translates the phrase'
end

class QueryType < GraphQL::Schema::Object
  graphql_name 'Query'

  field :pinned_phrases, [PhraseType, null: true], null: true,
        description: 'Phrases kept on top'
  field :recent_phrases, [PhraseType], null: true,
        description: 'Phrases added lately'
end

class Schema < GraphQL::Schema
  query QueryType

  default_max_page_size 50
  max_depth 15
  max_complexity 500
end

phrases = [
  { key: 'basket.title', translator: { id: nil, name: 'translator-1' } },
  { key: nil, translator: nil }
]
root = { pinned_phrases: phrases, recent_phrases: phrases }

result = Schema.execute(<<~GRAPHQL, root_value: root)
  {
    pinnedPhrases { key translator { id name } }
    recentPhrases { key }
  }
GRAPHQL

error_paths = result['errors'].map { |error| error['path'].join('.') }
puts JSON.pretty_generate(errorPaths: error_paths, data: result['data'])
