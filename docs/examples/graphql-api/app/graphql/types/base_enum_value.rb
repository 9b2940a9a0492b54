module Types
  class BaseEnumValue < GraphQL::Schema::EnumValue
    include Options::Deprecated
    include Options::Experiment
  end
end
