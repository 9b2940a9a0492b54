module Types
  class UserType < BaseObject
    graphql_name 'User'

    field :id, ID, null: false, description: 'Global ID of the user'
    field :name, String, null: true, description: 'Display name of the user'

    def self.authorized?(user, context)
      super && Ability.allowed?(context[:current_user], :read_user, user)
    end
  end
end
