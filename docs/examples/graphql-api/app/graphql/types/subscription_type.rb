module Types
  class SubscriptionType < BaseObject
    graphql_name 'Subscription'

    field :phrase_updated, subscription: Subscriptions::PhraseUpdated
  end
end
