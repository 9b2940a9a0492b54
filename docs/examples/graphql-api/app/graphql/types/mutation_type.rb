module Types
  class MutationType < BaseObject
    graphql_name 'Mutation'

    field :phrase_create, mutation: Mutations::Phrases::Create
    field :phrase_update, mutation: Mutations::Phrases::Update
    field :phrase_set_translator,
          mutation: Mutations::Phrases::SetTranslator
    field :phrase_delete, mutation: Mutations::Phrases::Delete
    field :project_set_translator,
          mutation: Mutations::Projects::SetTranslator

    field :update_phrase,
          mutation: Mutations::Phrases::Update.aliased_as('UpdatePhrase'),
          deprecated: { reason: 'Use `phraseUpdate`', milestone: '2.4' }
  end
end
