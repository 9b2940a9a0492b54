module Types
  class BaseConnection < GraphQL::Types::Relay::BaseConnection
    # Lists are filtered before they are paged, so a page has no gaps.
    edge_nullable false
    node_nullable false
  end
end
