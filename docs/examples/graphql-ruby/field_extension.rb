require 'graphql'
require 'json'

#region extension
# Gives a field a `maxLength` argument, and shortens the field's value.
class Truncate < GraphQL::Schema::FieldExtension
  def apply
    field.argument :max_length, Integer, required: false,
                   validates: { numericality: { greater_than: 0 } },
                   description: 'Largest number of characters to return'
  end

  # The third value that is yielded comes back as `memo`.
  def resolve(object:, arguments:, **)
    yield(object, arguments.except(:max_length), arguments[:max_length])
  end

  def after_resolve(value:, memo:, **)
    value && memo ? value[0, memo] : value
  end
end

class QueryType < GraphQL::Schema::Object
  graphql_name 'Query'

  field :title, String, null: true, extensions: [Truncate],
        description: 'Title of the site'
  field :motto, String, null: true, extensions: [Truncate],
        description: 'Motto of the site'
end
#endregion extension

class Schema < GraphQL::Schema
  query QueryType

  default_max_page_size 50
  max_depth 15
  max_complexity 500
end

site = { title: 'Translations', motto: 'Every word counts' }
result = Schema.execute('{ title motto(maxLength: 5) }', root_value: site)

puts JSON.generate(result.to_h)
