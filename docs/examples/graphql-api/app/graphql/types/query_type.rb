module Types
  class QueryType < BaseObject
    graphql_name 'Query'

    field :project, ProjectType, null: true,
          description: 'Project with the given path' do
      argument :full_path, ID, required: true,
               description: 'Full path of the project'
    end

    field :phrase, PhraseType, null: true,
          description: 'Phrase with the given ID' do
      argument :id, ID, required: true,
               description: 'Global ID of the phrase'
    end

    def project(full_path:)
      dataloader.with(Sources::ProjectByPath).load(full_path)
    end

    def phrase(id:)
      GlobalId.find(id, Phrase)
    end
  end
end
