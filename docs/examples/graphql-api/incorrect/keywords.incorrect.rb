module Resolvers
  class PhraseKeysResolver < BaseResolver
    type [String], null: true
    description 'Keys of the phrases of the project'

    argument :status, Types::PhraseStatusEnum, required: false,
             description: 'Status that the phrases must have'

    def resolve(status:)
      finder = PhrasesFinder.new(object, current_user)
      finder.execute(status: status).map(&:key)
    end
  end
end
