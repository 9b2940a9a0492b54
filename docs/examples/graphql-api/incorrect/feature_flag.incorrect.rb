module Types
  class LanguageType < BaseObject
    graphql_name 'Language'

    field :progress, Float, null: true,
          description: 'Share of phrases that are translated'

    def progress
      object.progress if Feature.enabled?(:language_progress)
    end

    def self.authorized?(language, context)
      user = context[:current_user]
      super && Ability.allowed?(user, :read_project, language.project)
    end
  end
end
