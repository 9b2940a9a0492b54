require 'graphql'
require 'json'

class PhraseSource < GraphQL::Dataloader::Source
  def fetch(ids)
    puts "one fetch for #{ids.size} phrases"
    ids.map { |id| { id: id } }
  end
end

class PhraseType < GraphQL::Schema::Object
  graphql_name 'Phrase'

  field :id, ID, null: false, description: 'Global ID of the phrase'
end

class QueryType < GraphQL::Schema::Object
  graphql_name 'Query'

  field :phrase, PhraseType, null: true,
        description: 'Phrase with the given ID' do
    argument :id, ID, description: 'Global ID of the phrase'
  end

  def phrase(id:)
    dataloader.with(PhraseSource).load(id)
  end
end

class Schema < GraphQL::Schema
  query QueryType
  use GraphQL::Dataloader

  default_max_page_size 50
  max_depth 15
  max_complexity 6
end

QUERY = <<~GRAPHQL.freeze
  query phrase($id: ID!) { phrase(id: $id) { id } }
GRAPHQL

def run_batch(ids)
  queries = ids.map do |id|
    { query: QUERY, variables: { id: id }, context: { current_user: nil } }
  end

  Schema.multiplex(queries).each do |result|
    response = result.to_h
    puts response.dig('errors', 0, 'message') || JSON.generate(response)
  end
end

puts '# Two good operations and a bad one'
run_batch(['gid://example/Phrase/1', nil, 'gid://example/Phrase/2'])

puts '# Four operations with a complexity of 2 each'
run_batch(['gid://example/Phrase/1'] * 4)
