module Mutations
  class BaseMutation < GraphQL::Schema::RelayClassicMutation
    NOT_AVAILABLE = 'Resource not found, or action not allowed'.freeze

    field :errors, [String], null: false,
          description: 'Problems that the user can put right'

    # The same mutation, with input and payload types of another name.
    def self.aliased_as(name)
      Class.new(self) { graphql_name name }
    end

    private

    def authorize!(ability, record)
      user = context[:current_user]
      return record if record && Ability.allowed?(user, ability, record)

      raise GraphQL::ExecutionError, NOT_AVAILABLE
    end
  end
end
