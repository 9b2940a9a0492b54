# Stands in for a feature flag library. A flag is on for everyone, or for one actor.
module Feature
  class << self
    def enable(flag, actor = :everyone)
      gates << [flag, actor]
    end

    def enabled?(flag, actor = :everyone)
      gates.include?([flag, :everyone]) || gates.include?([flag, actor])
    end

    def reset
      gates.clear
    end

    private

    def gates
      @gates ||= []
    end
  end
end
