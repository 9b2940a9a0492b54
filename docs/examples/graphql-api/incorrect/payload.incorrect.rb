module Mutations
  module Phrases
    class Approve < BaseMutation
      graphql_name 'PhraseApprove'
      description 'Marks the translation of a phrase as ready to ship'

      argument :id, ID, required: true,
               description: 'Global ID of the phrase'

      field :phrase, Types::PhraseType, null: true,
            description: 'Phrase as it is stored now'

      def resolve(id:)
        phrase = authorize!(:update_phrase, GlobalId.find(id, Phrase))
        phrase.update(status: :approved)

        { phrase: phrase }
      end
    end
  end
end
