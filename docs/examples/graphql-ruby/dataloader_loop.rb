require 'graphql'

class NameSource < GraphQL::Dataloader::Source
  def fetch(ids)
    puts "  one query for the users #{ids}"
    ids.map { |id| "translator-#{id}" }
  end
end

class QueryType < GraphQL::Schema::Object
  graphql_name 'Query'

  field :one_by_one, [String], null: true, description: 'Names of users'
  field :together, [String], null: true, description: 'Names of users'

  # eslint-disable guiderail/no-early-batch-wait -- shows the fault beside its fix
  #region methods
  # Each `load` waits for its result before the next one is requested.
  def one_by_one
    [1, 2, 3].map { |id| dataloader.with(NameSource).load(id) }
  end

  def together
    dataloader.with(NameSource).load_all([1, 2, 3])
  end
  #endregion methods
end

class Schema < GraphQL::Schema
  query QueryType
  use GraphQL::Dataloader

  default_max_page_size 50
  max_depth 15
  max_complexity 500
end

%w[oneByOne together].each do |field|
  puts field
  Schema.execute("{ #{field} }")
end
