module Options
  # Adds `deprecated: { reason:, milestone: }` to a field, argument or enum value class.
  module Deprecated
    def initialize(*args, deprecated: nil, **options, &block)
      if deprecated
        reason, milestone = deprecated.fetch_values(:reason, :milestone)
        options[:deprecation_reason] = "#{reason} (deprecated in #{milestone})"
      end

      super(*args, **options, &block)
    end
  end
end
