module Options
  # Adds `feature_flag: :name` to fields.
  module FeatureFlag
    def initialize(*args, feature_flag: nil, **options, &block)
      @feature_flag = feature_flag
      super(*args, **options, &block)
    end

    def visible?(context)
      super && (@feature_flag.nil? || Feature.enabled?(@feature_flag))
    end
  end
end
