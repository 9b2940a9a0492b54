module Mutations
  module Phrases
    class SetTranslator < BaseMutation
      graphql_name 'PhraseSetTranslator'
      description 'Hands a phrase to a translator'

      argument :id, ID, required: true,
               description: 'Global ID of the phrase'
      argument :user_id, ID, required: :nullable,
               description: 'Global ID of the translator, or null for nobody'

      field :phrase, Types::PhraseType, null: true,
            description: 'Phrase as it is stored now'

      def resolve(id:, user_id:)
        phrase = authorize!(:update_phrase, GlobalId.find(id, Phrase))
        user = user_id && GlobalId.find(user_id, User)
        refusal =
          if user_id && !user
            'Translator does not exist'
          elsif phrase.approved?
            'An approved phrase cannot change translator'
          end
        return { phrase: phrase, errors: [refusal] } if refusal

        saved = phrase.update(translator_id: user&.id)
        Triggers.phrase_updated(phrase) if saved

        { phrase: phrase, errors: phrase.errors }
      end
    end
  end
end
