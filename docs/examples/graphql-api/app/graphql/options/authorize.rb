module Options
  # Adds `authorize: :ability` to fields.
  module Authorize
    def initialize(*args, authorize: [], **options, &block)
      @abilities = Array(authorize)
      super(*args, **options, &block)
    end

    def authorized?(object, arguments, context)
      super && @abilities.all? do |ability|
        Ability.allowed?(context[:current_user], ability, object)
      end
    end
  end
end
