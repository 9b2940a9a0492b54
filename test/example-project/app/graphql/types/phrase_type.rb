# frozen_string_literal: true

module Types
  # The faults: one field has no description, and another's ends with a period.
  class PhraseType < BaseObject
    graphql_name 'Phrase'

    field :id, ID, null: false, description: 'Global ID of the phrase'
    field :key, String, null: false
    field :text, String, null: true, description: 'Text in the source language.'
  end
end
