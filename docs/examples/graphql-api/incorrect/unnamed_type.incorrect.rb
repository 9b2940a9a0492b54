module Types
  class ReviewerType < BaseObject
    field :name, String, null: true, description: 'Name of the reviewer'

    def self.authorized?(user, context)
      super && Ability.allowed?(context[:current_user], :read_user, user)
    end
  end
end
