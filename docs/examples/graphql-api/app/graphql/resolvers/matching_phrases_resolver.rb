module Resolvers
  class MatchingPhrasesResolver < GraphQL::Schema::Resolver
    type Types::PhraseType.connection_type, null: true
    description 'Phrases of the project that meet one criterion, by key'

    argument :text, String, required: false,
             description: 'Words that the text must contain, in any case',
             prepare: ->(text, _context) { text&.downcase },
             validates: { length: { minimum: 3 } }
    argument :created_after, Types::TimeType, required: false,
             description: 'Timestamp after which the phrases were added',
             validates: { allow_null: false }

    validates required: { one_of: %i[text created_after] }

    def resolve(text: nil, created_after: nil)
      phrases = object.phrases.sort_by(&:key)

      if text
        phrases.select { |phrase| phrase.text.downcase.include?(text) }
      else
        phrases.select { |phrase| phrase.created_at > created_after }
      end
    end
  end
end
