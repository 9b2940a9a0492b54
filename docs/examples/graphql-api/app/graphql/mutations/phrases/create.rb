module Mutations
  module Phrases
    class Create < BaseMutation
      graphql_name 'PhraseCreate'
      description 'Adds a phrase to a project'

      argument :project_path, ID, required: true,
               description: 'Full path of the project'
      argument :key, String, required: true,
               description: 'Key by which code refers to the phrase'
      argument :text, String, required: true,
               description: 'Text in the source language'

      field :phrase, Types::PhraseType, null: true,
            description: 'Phrase that was added, or null if none was'

      def resolve(project_path:, key:, text:)
        project = Project.find_by(full_path: project_path)
        authorize!(:create_phrase, project)

        phrase = project.add_phrase(key: key, text: text)

        { phrase: (phrase if phrase.errors.empty?), errors: phrase.errors }
      end
    end
  end
end
