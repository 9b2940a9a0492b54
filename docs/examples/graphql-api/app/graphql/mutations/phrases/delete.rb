module Mutations
  module Phrases
    class Delete < BaseMutation
      graphql_name 'PhraseDelete'
      description 'Removes a phrase from its project'

      argument :id, ID, required: true,
               description: 'Global ID of the phrase'

      def resolve(id:)
        phrase = authorize!(:delete_phrase, GlobalId.find(id, Phrase))
        if phrase.approved?
          return { errors: ['An approved phrase cannot be deleted'] }
        end

        phrase.delete

        { errors: [] }
      end
    end
  end
end
