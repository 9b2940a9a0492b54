module Validators
  class AtLeastOne < GraphQL::Schema::Validator
    def initialize(of:, **options)
      @keywords = of
      super(**options)
    end

    # Returns an error message, or nil if the arguments are valid.
    def validate(_object, _context, arguments)
      return if @keywords.any? { |keyword| !arguments[keyword].nil? }

      "Give at least one of these arguments: #{@keywords.join(', ')}"
    end
  end
end
