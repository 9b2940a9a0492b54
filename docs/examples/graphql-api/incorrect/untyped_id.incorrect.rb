module Mutations
  module Phrases
    class Assign < BaseMutation
      graphql_name 'PhraseAssign'
      description 'Hands a phrase to a translator'

      argument :id, ID, required: true,
               description: 'Global ID of the phrase'
      argument :user_id, ID, required: true,
               description: 'Global ID of the translator'

      def resolve(id:, user_id:)
        phrase = authorize!(:update_phrase, GlobalId.find(id, Phrase))
        user = GlobalID::Locator.locate(user_id)
        phrase.update(translator_id: user&.id)

        { errors: phrase.errors }
      end
    end
  end
end
