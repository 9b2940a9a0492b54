module Resolvers
  class PhraseCountResolver < BaseResolver
    type Integer, null: true
    description 'Number of phrases of a project that contain a text'

    argument :text, String, required: true,
             description: 'Words that the text must contain, in any case'

    def resolve(text:)
      search = MatchingPhrasesResolver.new(object:, context:, field:)
      search.resolve(text: text, sort: { key: :asc }).size
    end
  end
end
