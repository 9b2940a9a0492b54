module Mutations
  module Phrases
    class Approve < BaseMutation
      graphql_name 'PhraseApprove'
      description 'Marks the translation of a phrase as ready to ship'

      argument :project_path, ID, required: true,
               description: 'Full path of the project'
      argument :key, String, required: true,
               description: 'Key of the phrase, unique within its project'

      def resolve(project_path:, key:)
        project = Project.find_by(full_path: project_path)
        phrase = project&.phrases&.find_by(key: key)
        authorize!(:update_phrase, phrase).update(status: :approved)

        { errors: phrase.errors }
      end
    end
  end
end
