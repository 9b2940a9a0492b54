require 'time'

module Types
  class TimeType < GraphQL::Schema::Scalar
    graphql_name 'Time'
    description 'An instant, written in ISO 8601'

    def self.coerce_input(value, _context)
      # Without an offset, Ruby would read the text in the server's own time zone.
      raise ArgumentError unless value.is_a?(String) && value.match?(/(Z|[+-]\d\d:\d\d)\z/)

      Time.iso8601(value)
    rescue ArgumentError
      raise GraphQL::CoercionError, 'Expected a time with an offset, such as 2025-03-03T09:30:00Z'
    end

    def self.coerce_result(time, _context)
      time.getutc.iso8601
    end
  end
end
