module Resolvers
  class MatchingPhrasesResolver < BaseResolver
    type Types::PhraseType.connection_type, null: true
    description 'Phrases of the project that meet one criterion'

    #region text
    argument :text, String, required: false,
             description: 'Words that the text must contain, in any case',
             prepare: ->(text, _context) { text&.downcase },
             validates: { length: { minimum: 3 } }
    #endregion text
    #region keys
    argument :keys, [String], required: false,
             description: 'Keys to look for, 1 to 100',
             validates: { length: { minimum: 1, maximum: 100 } }
    #endregion keys
    #region exactly-one
    argument :created_after, Types::TimeType, required: false,
             description: 'Timestamp after which the phrases were added',
             validates: { allow_null: false }

    validates required: { one_of: %i[text keys created_after] }
    #endregion exactly-one

    #region sort
    argument :sort, Types::PhraseSortEnum, required: false,
             default_value: { key: :asc }, validates: { allow_null: false },
             description: 'Order of the phrases'
    #endregion sort

    #region ready
    def ready?(created_after: nil, **)
      return [false, []] if created_after && created_after > Time.now

      super
    end
    #endregion ready

    # The result is an array, which graphql-ruby pages by offset.
    def resolve(sort:, text: nil, keys: nil, created_after: nil)
      phrases = PhrasesFinder.new(object, current_user).execute
      phrases = phrases.reorder(**sort)

      if text
        phrases.select { |phrase| phrase.text.downcase.include?(text) }
      elsif keys
        phrases.where(key: keys).to_a
      else
        phrases.select { |phrase| phrase.created_at > created_after }
      end
    end
  end
end
