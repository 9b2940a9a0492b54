module Types
  class LanguageType < BaseObject
    graphql_name 'Language'

    field :code, String, null: false
    field :name, String, null: true, description: 'Name of the language' do
      argument :locale, String, required: false
    end

    def self.authorized?(language, context)
      user = context[:current_user]
      super && Ability.allowed?(user, :read_project, language.project)
    end
  end
end
