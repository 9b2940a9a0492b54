module Types
  class PhraseType < BaseObject
    graphql_name 'Phrase'
    description 'Piece of interface text that needs translating'

    field :id, ID, null: false, description: 'Global ID of the phrase'
    field :key, String, null: false,
          description: 'Key by which code refers to the phrase'
    field :text, String, null: true,
          description: 'Text in the source language'
    field :status, PhraseStatusEnum, null: true,
          description: 'Stage that the translation has reached'
    field :translator, UserType, null: true,
          description: 'User who translates the phrase'
    field :created_at, TimeType, null: true,
          description: 'Timestamp of when the phrase was added'
    field :user_permissions, PhrasePermissionsType, null: false,
          method: :itself,
          description: 'What the current user may do to the phrase'

    def self.authorized?(phrase, context)
      super &&
        Ability.allowed?(context[:current_user], :read_phrase, phrase)
    end

    def self.scope_items(phrases, context)
      phrases.select { |phrase| authorized?(phrase, context) }
    end

    def translator
      return unless object.translator_id

      dataloader.with(Sources::RecordById, User).load(object.translator_id)
    end
  end
end
