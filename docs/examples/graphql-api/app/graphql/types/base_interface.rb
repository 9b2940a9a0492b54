module Types
  module BaseInterface
    include GraphQL::Schema::Interface

    field_class BaseField
  end
end
