module Types
  class ReleaseType < BaseObject
    graphql_name 'Release'

    field :phrases, resolver: Resolvers::PhrasesResolver

    def self.authorized?(project, context)
      user = context[:current_user]
      super && Ability.allowed?(user, :read_project, project)
    end

    def phrases
      object.phrases.select(&:approved?)
    end
  end
end
