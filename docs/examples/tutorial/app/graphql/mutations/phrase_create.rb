module Mutations
  class PhraseCreate < GraphQL::Schema::RelayClassicMutation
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
    field :errors, [String], null: false,
          description: 'Problems that the user can fix'

    def resolve(project_path:, key:, text:)
      project = Project.find_by_path(project_path)
      raise GraphQL::ExecutionError, 'Project not found' unless project

      errors = project.problems_with(key, text)
      return { phrase: nil, errors: errors } if errors.any?

      { phrase: project.add_phrase(key, text), errors: [] }
    end
  end
end
