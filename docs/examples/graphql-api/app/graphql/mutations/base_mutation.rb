module Mutations
  class BaseMutation < GraphQL::Schema::RelayClassicMutation
    NOT_AVAILABLE = 'Resource not found, or you may not do this to it'.freeze

    field :errors, [String], null: false, description: 'Problems that the user can put right'

    # The same mutation under another name, with input and payload types of that name.
    def self.aliased_as(name)
      Class.new(self) { graphql_name name }
    end

    private

    def authorize!(ability, record)
      return record if record && Ability.allowed?(context[:current_user], ability, record)

      raise GraphQL::ExecutionError, NOT_AVAILABLE
    end
  end
end
