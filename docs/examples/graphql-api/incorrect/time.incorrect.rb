module Types
  class TranslationType < BaseObject
    graphql_name 'Translation'

    field :approved_at, String, null: true,
          description: 'Timestamp of when the translation was approved'
  end
end
