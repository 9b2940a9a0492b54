module Types
  class ProjectType < BaseObject
    graphql_name 'Project'

    implements AssignableInterface

    #region identity
    field :id, ID, null: false, description: 'Global ID of the project'
    field :full_path, ID, null: false,
          description: 'Full path of the project'
    #endregion identity

    #region phrases
    field :phrases, resolver: Resolvers::PhrasesResolver
    #endregion phrases
    field :matching_phrases, resolver: Resolvers::MatchingPhrasesResolver

    #region deprecated
    field :path, ID, null: true, method: :full_path,
          description: 'Full path of the project',
          deprecated: { reason: 'Use `fullPath`', milestone: '2.4' }
    #endregion deprecated

    #region field-authorization
    field :webhook_url, String, null: true, authorize: :admin_project,
          description: 'Address that is told about approved translations'
    #endregion field-authorization

    #region hidden-field
    field :glossary, [String], null: true, feature_flag: :project_glossary,
          description: 'Terms with a fixed translation. Exists only ' \
                       'while the `project_glossary` feature flag is on'
    #endregion hidden-field

    #region toggled-value
    field :word_count, Integer, null: true,
          experiment: { milestone: '2.5' },
          description: 'Number of words in the phrases of the project. ' \
                       'Null while the `word_counts` feature flag is off'

    def word_count
      object.word_count if Feature.enabled?(:word_counts, object)
    end
    #endregion toggled-value

    #region type-authorization
    def self.authorized?(project, context)
      super &&
        Ability.allowed?(context[:current_user], :read_project, project)
    end
    #endregion type-authorization
  end
end
