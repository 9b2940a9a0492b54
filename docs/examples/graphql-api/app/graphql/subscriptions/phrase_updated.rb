module Subscriptions
  class PhraseUpdated < GraphQL::Schema::Subscription
    graphql_name 'PhraseUpdated'
    description 'Phrase after each change to it'

    argument :id, ID, required: true, description: 'Global ID of the phrase'

    payload_type Types::PhraseType
    null true

    # Runs when the client subscribes, and again before every update.
    def authorized?(id:)
      phrase = GlobalId.find(id, Phrase)
      user = context[:current_user]
      return true if phrase && Ability.allowed?(user, :read_phrase, phrase)

      unsubscribe if context.query.subscription_update?
      raise GraphQL::ExecutionError,
            'The resource does not exist, or you may not read it'
    end
  end
end
