module Options
  # Adds `experiment:` to fields, arguments and enum values.
  module Experiment
    def initialize(*args, experiment: nil, **options, &block)
      if experiment
        options[:deprecation_reason] =
          "Experiment since #{experiment.fetch(:milestone)}: " \
          'can change or be removed without notice'
      end

      super(*args, **options, &block)
    end
  end
end
