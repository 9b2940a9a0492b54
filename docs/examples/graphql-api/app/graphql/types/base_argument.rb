module Types
  class BaseArgument < GraphQL::Schema::Argument
    include Options::Deprecated
    include Options::Experiment
  end
end
