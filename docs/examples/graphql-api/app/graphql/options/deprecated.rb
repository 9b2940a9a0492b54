module Options
  # Adds `deprecated:` to fields, arguments and enum values.
  module Deprecated
    def initialize(*args, deprecated: nil, **options, &block)
      if deprecated
        reason, milestone = deprecated.fetch_values(:reason, :milestone)
        options[:deprecation_reason] = "#{reason} (since #{milestone})"
      end

      super(*args, **options, &block)
    end
  end
end
