module Types
  class AuthorType < BaseObject
    graphql_name 'Author'

    field :name, String, null: true, description: 'Name of the author'
    field :id, ID, null: false, description: 'Global ID of the author'
    field :name, String, null: false, description: 'Display name'

    def self.authorized?(user, context)
      super && Ability.allowed?(context[:current_user], :read_user, user)
    end
  end
end
