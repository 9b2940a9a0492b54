module Types
  class BaseField < GraphQL::Schema::Field
    include Options::Authorize
    include Options::Deprecated
    include Options::Experiment
    include Options::FeatureFlag

    argument_class BaseArgument
  end
end
