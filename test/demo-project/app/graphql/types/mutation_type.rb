module Types
  class MutationType < GraphQL::Schema::Object
    graphql_name 'Mutation'

    field :phrase_create, mutation: Mutations::PhraseCreate
  end
end
