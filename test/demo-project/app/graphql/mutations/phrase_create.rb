module Mutations
  class PhraseCreate < BaseMutation
    argument :key, String
    field :phrase, Types::PhraseType, null: false

    def resolve(key:)
      phrase = Phrase.new(key: key)
      return { phrase: phrase, user_errors: [] } if phrase.save

      # The fault: `phrase` cannot be null, so the errors never reach the client.
      { phrase: nil, user_errors: phrase.errors.full_messages }
    end
  end
end
