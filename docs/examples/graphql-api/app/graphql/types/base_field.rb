module Types
  class BaseField < GraphQL::Schema::Field
    include Options::Authorize
    include Options::Deprecated
    include Options::FeatureFlag
  end
end
