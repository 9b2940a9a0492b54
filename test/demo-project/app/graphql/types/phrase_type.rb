module Types
  class PhraseType < GraphQL::Schema::Object
    graphql_name 'Phrase'

    field :id, ID, null: false, description: 'Global ID of the phrase'
    # The fault: no other description ends with a period.
    field :key, String, null: false, description: 'Key by which code refers to the phrase.'
  end
end
