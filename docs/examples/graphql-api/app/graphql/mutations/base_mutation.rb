module Mutations
  class BaseMutation < GraphQL::Schema::RelayClassicMutation
    NOT_AVAILABLE =
      'The resource does not exist, or you may not change it'.freeze

    argument_class Types::BaseArgument
    field_class Types::BaseField

    field :errors, [String], null: false,
          description: 'Problems that the user can fix'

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
