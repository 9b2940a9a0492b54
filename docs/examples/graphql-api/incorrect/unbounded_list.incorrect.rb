module Resolvers
  class PhrasesByIdResolver < BaseResolver
    type [Types::PhraseType, null: true], null: true
    description 'Phrases with the given IDs'

    argument :ids, [ID], required: true,
             description: 'Global IDs of the phrases'

    def resolve(ids:)
      ids.map { |id| GlobalId.find(id, Phrase) }
    end
  end
end
