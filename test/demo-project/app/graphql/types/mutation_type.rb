module Types
  class MutationType < GraphQL::Schema::Object
    field :phrase_create, mutation: Mutations::PhraseCreate
  end
end
