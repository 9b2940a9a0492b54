module Types
  class QueryType < GraphQL::Schema::Object
    graphql_name 'Query'

    field :project, Types::ProjectType, null: true,
          description: 'Project with the given path' do
      argument :full_path, ID, required: true,
               description: 'Full path of the project'
    end

    def project(full_path:)
      Project.find_by_path(full_path)
    end
  end
end
