module Mutations
  class PhraseCreate < BaseMutation
    graphql_name 'PhraseCreate'
    description 'Adds a phrase'

    argument :key, String, description: 'Key of the new phrase'
    field :phrase, Types::PhraseType, null: false, description: 'New phrase'

    def resolve(key:)
      phrase = Phrase.new(key: key)
      return { phrase: phrase, user_errors: [] } if phrase.save

      # The fault: `phrase` cannot be null, so the errors never reach the client.
      { phrase: nil, user_errors: phrase.errors.full_messages }
    end
  end
end
