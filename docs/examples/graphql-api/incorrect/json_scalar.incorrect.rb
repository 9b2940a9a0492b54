module Types
  class ProgressType < BaseObject
    graphql_name 'Progress'

    field :counts, GraphQL::Types::JSON, null: true,
          description: 'Numbers of approved and open phrases'

    def self.authorized?(project, context)
      user = context[:current_user]
      super && Ability.allowed?(user, :read_drafts, project)
    end

    def counts
      approved, open = object.phrases.partition(&:approved?)
      { approved: approved.size, open: open.size }
    end
  end
end
