class OpenSchema < GraphQL::Schema
  query Types::QueryType

  use GraphQL::Dataloader
end
