module Resolvers
  class PhrasesResolver < BaseResolver
    type Types::PhraseType.connection_type, null: true
    description 'Phrases of the project, newest first'

    argument :status, Types::PhraseStatusEnum, required: false,
             description: 'Status that the phrases must have'

    def resolve(status: nil)
      finder = PhrasesFinder.new(object, current_user)
      Connections::KeysetConnection.new(finder.execute(status: status))
    end
  end
end
