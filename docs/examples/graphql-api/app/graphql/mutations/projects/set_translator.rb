module Mutations
  module Projects
    class SetTranslator < BaseMutation
      graphql_name 'ProjectSetTranslator'
      description "Chooses the translator of a project's new phrases"

      argument :project_path, ID, required: true,
               description: 'Full path of the project'
      argument :user_id, ID, required: :nullable,
               description: 'Global ID of the translator, or null for nobody'

      field :project, Types::ProjectType, null: true,
            description: 'Project as it is stored now'

      def resolve(project_path:, user_id:)
        project = Project.find_by(full_path: project_path)
        authorize!(:admin_project, project)

        user = user_id && GlobalId.find(user_id, User)
        if user_id && !user
          return { project: project, errors: ['Translator does not exist'] }
        end

        project.update(translator_id: user&.id)

        { project: project, errors: project.errors }
      end
    end
  end
end
