module Mutations
  module Phrases
    class Reset < BaseMutation
      graphql_name 'PhraseReset'
      description 'Marks a phrase as not translated'

      argument :id, ID, required: true,
               description: 'Global ID of the phrase'

      def resolve(id:)
        phrase = GlobalId.find(id, Phrase)
        phrase.update(status: :missing)

        { errors: phrase.errors }
      end
    end
  end
end
