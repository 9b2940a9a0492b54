module Mutations
  class BaseMutation < GraphQL::Schema::Mutation
    field :user_errors, [String], null: false
  end
end
