module Types
  class PhraseType < GraphQL::Schema::Object
    graphql_name 'Phrase'
    description 'Piece of interface text that needs translating'

    field :id, ID, null: false, description: 'Global ID of the phrase'
    field :key, String, null: false,
          description: 'Key by which code refers to the phrase'
    field :text, String, null: true,
          description: 'Text in the source language'
  end
end
