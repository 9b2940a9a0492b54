module Types
  class BaseEnum < GraphQL::Schema::Enum
    enum_value_class BaseEnumValue
  end
end
