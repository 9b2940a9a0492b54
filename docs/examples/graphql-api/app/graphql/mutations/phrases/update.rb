module Mutations
  module Phrases
    class Update < BaseMutation
      graphql_name 'PhraseUpdate'
      description 'Changes the text or the status of a phrase'

      argument :id, ID, required: true,
               description: 'Global ID of the phrase'
      argument :text, String, required: false,
               description: 'New text in the source language'
      argument :status, Types::PhraseStatusEnum, required: false,
               description: 'New status'

      validates Validators::AtLeastOne => { of: %i[text status] }

      field :phrase, Types::PhraseType, null: true,
            description: 'Phrase as it is stored now'

      def resolve(id:, **changes)
        phrase = authorize!(:update_phrase, GlobalId.find(id, Phrase))
        saved = phrase.update(**changes.compact)
        Triggers.phrase_updated(phrase) if saved

        { phrase: phrase, errors: phrase.errors }
      end
    end
  end
end
