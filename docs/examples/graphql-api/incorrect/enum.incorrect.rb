module Types
  class TextDirection < GraphQL::Schema::Enum
    graphql_name 'TextDirectionEnum'

    value 'ltr', description: 'Left to right'
    value 'rtl', description: 'Right to left'
  end
end
