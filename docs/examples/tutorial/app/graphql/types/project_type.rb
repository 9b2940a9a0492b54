module Types
  class ProjectType < GraphQL::Schema::Object
    graphql_name 'Project'
    description 'Application whose phrases need translating'

    field :id, ID, null: false, description: 'Global ID of the project'
    field :phrases, Types::PhraseType.connection_type, null: true,
          description: 'Phrases of the project, newest first'
  end
end
