module Types
  class ProjectSummaryType < BaseObject
    graphql_name 'ProjectSummary'

    field :full_path, ID, null: false,
          description: 'Full path of the project'
  end
end
