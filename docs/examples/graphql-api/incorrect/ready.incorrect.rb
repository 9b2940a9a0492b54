module Resolvers
  class GlossaryResolver < BaseResolver
    type [String], null: true
    description 'Terms with a fixed translation'

    def ready?
      raise GraphQL::ExecutionError, 'Sign in first' unless current_user
    end

    def resolve
      object.glossary
    end
  end
end
