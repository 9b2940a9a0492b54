module Types
  class PhrasePermissionsType < BaseObject
    graphql_name 'PhrasePermissions'

    field :update_phrase, Boolean, null: false,
          description: 'Indicates that the user can change the phrase'
    field :delete_phrase, Boolean, null: false,
          description: 'Indicates that the user can delete the phrase'

    def self.authorized?(phrase, context)
      super &&
        Ability.allowed?(context[:current_user], :read_phrase, phrase)
    end

    def update_phrase
      Ability.allowed?(context[:current_user], :update_phrase, object)
    end

    def delete_phrase
      Ability.allowed?(context[:current_user], :delete_phrase, object)
    end
  end
end
