require 'time'

module Types
  class TimeType < GraphQL::Schema::Scalar
    graphql_name 'Time'
    description 'An instant, written in ISO 8601'

    OFFSET = /(Z|[+-]\d\d:\d\d)\z/

    def self.coerce_input(value, _context)
      raise ArgumentError unless value.is_a?(String) && value.match?(OFFSET)

      Time.iso8601(value)
    rescue ArgumentError
      raise GraphQL::CoercionError,
            'Expected a time with an offset, such as 2025-03-03T09:30:00Z'
    end

    def self.coerce_result(time, _context)
      time.getutc.iso8601
    end
  end
end
