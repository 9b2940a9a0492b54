class TranslationsSchema < GraphQL::Schema
  query Types::QueryType
  mutation Types::MutationType

  use GraphQL::Dataloader
  use GraphQL::Schema::Visibility

  default_max_page_size 50
  max_depth 15
  max_complexity 500
end
