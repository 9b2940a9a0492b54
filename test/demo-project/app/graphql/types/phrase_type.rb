module Types
  class PhraseType < GraphQL::Schema::Object
    field :id, ID, null: false
    field :key, String, null: false
  end
end
