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

      field :phrase, Types::PhraseType, null: true,
            description: 'Phrase as it is stored now'

      def ready?(text: nil, status: nil, **)
        unless text || status
          raise GraphQL::ExecutionError, 'Give `text`, `status` or both'
        end

        super
      end

      def resolve(id:, **changes)
        phrase = authorize!(:update_phrase, GlobalId.find(id, Phrase))
        phrase.update(**changes.compact)

        { phrase: phrase, errors: phrase.errors }
      end
    end
  end
end
