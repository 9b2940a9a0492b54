module Mutations
  module Phrases
    class Copy < BaseMutation
      graphql_name 'PhraseCopy'
      description 'Adds a phrase with the text of another'

      argument :id, ID, required: true,
               description: 'Global ID of the phrase to copy'
      argument :key, String, required: true,
               description: 'Key of the copy'

      field :phrase, Types::PhraseType, null: false,
            description: 'Phrase that was added'

      def resolve(id:, key:)
        original = authorize!(:update_phrase, GlobalId.find(id, Phrase))
        copy = original.project.add_phrase(key: key, text: original.text)
        return { phrase: nil, errors: copy.errors } if copy.errors.any?

        { phrase: copy, errors: [] }
      end
    end
  end
end
