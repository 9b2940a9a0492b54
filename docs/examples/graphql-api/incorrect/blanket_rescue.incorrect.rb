module Mutations
  module Phrases
    class Submit < BaseMutation
      graphql_name 'PhraseSubmit'
      description 'Sends the translation of a phrase to review'

      argument :id, ID, required: true,
               description: 'Global ID of the phrase'

      def resolve(id:)
        phrase = authorize!(:update_phrase, GlobalId.find(id, Phrase))
        phrase.update(status: :draft)

        { errors: phrase.errors }
      rescue StandardError => e
        { errors: [e.message] }
      end
    end
  end
end
