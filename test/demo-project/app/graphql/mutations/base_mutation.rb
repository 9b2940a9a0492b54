module Mutations
  class BaseMutation < GraphQL::Schema::Mutation
    field :user_errors, [String], null: false, description: 'Reasons why the change was refused'
  end
end
