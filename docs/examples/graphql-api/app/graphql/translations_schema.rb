class TranslationsSchema < GraphQL::Schema
  query Types::QueryType
  mutation Types::MutationType
  subscription Types::SubscriptionType

  use GraphQL::Dataloader
  use GraphQL::Schema::Visibility
  use MemorySubscriptions

  default_max_page_size 100
  max_depth 15
  max_complexity 2500
end
