require 'graphql'
require 'json'

STORED = [1, 2, 3].map { |number| "gid://example/Phrase/#{number}" }

class PhraseDelete < GraphQL::Schema::RelayClassicMutation
  graphql_name 'PhraseDelete'

  argument :id, ID, description: 'Global ID of the phrase'
  field :errors, [String], null: false,
        description: 'Problems that the user can fix'

  def resolve(id:)
    raise GraphQL::ExecutionError, 'Not found' unless STORED.delete(id)

    { errors: [] }
  end
end

class MutationType < GraphQL::Schema::Object
  graphql_name 'Mutation'

  field :phrase_delete, mutation: PhraseDelete, null: false,
        description: 'Removes a phrase'
end

class Schema < GraphQL::Schema
  mutation MutationType

  default_max_page_size 50
  max_depth 15
  max_complexity 500
end

result = Schema.execute(<<~GRAPHQL)
  mutation {
    one: phraseDelete(input: { id: "gid://example/Phrase/1" }) {
      __typename errors
    }
    two: phraseDelete(input: { id: "gid://example/Phrase/9" }) {
      __typename errors
    }
    three: phraseDelete(input: { id: "gid://example/Phrase/3" }) {
      __typename errors
    }
  }
GRAPHQL

puts JSON.pretty_generate(data: result['data'], stillStored: STORED)
