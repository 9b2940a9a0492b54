module Types
  class ProgressType < BaseObject
    graphql_name 'Progress'

    field :counts, GraphQL::Types::JSON, null: true,
          description: 'Number of phrases in each status'

    def self.authorized?(project, context)
      user = context[:current_user]
      super && Ability.allowed?(user, :read_drafts, project)
    end

    def counts
      object.phrases.map(&:status).tally
    end
  end
end
