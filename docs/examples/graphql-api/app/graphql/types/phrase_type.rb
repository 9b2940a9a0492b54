module Types
  class PhraseType < BaseObject
    graphql_name 'Phrase'
    description 'Piece of interface text that needs translating'

    #region interface
    implements AssignableInterface
    #endregion interface

    #region fields
    field :id, ID, null: false, description: 'Global ID of the phrase'
    field :key, String, null: false,
          description: 'Key by which code refers to the phrase'
    field :text, String, null: true,
          description: 'Text in the source language'
    field :status, PhraseStatusEnum, null: true,
          description: 'Stage that the translation has reached'
    field :created_at, TimeType, null: true,
          description: 'Timestamp of when the phrase was added'
    #endregion fields

    #region permissions
    field :user_permissions, PhrasePermissionsType, null: false,
          method: :itself,
          description: 'What the current user may do to the phrase'
    #endregion permissions

    #region presenter
    field :preview, String, null: true,
          description: 'Start of the text, short enough for a menu'

    def preview
      PhrasePresenter.new(object).preview
    end
    #endregion presenter

    def self.authorized?(phrase, context)
      super &&
        Ability.allowed?(context[:current_user], :read_phrase, phrase)
    end
  end
end
