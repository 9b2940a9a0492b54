module Resolvers
  class BaseResolver < GraphQL::Schema::Resolver
    argument_class Types::BaseArgument

    private

    def current_user
      context[:current_user]
    end
  end
end
