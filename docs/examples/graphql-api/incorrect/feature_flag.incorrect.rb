module Types
  class LanguageType < BaseObject
    graphql_name 'Language'

    field :progress, Float, null: true,
          description: 'Share of phrases that are translated'

    def progress
      object.progress if Feature.enabled?(:language_progress)
    end
  end
end
