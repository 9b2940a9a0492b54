require 'graphql'

class QueryType < GraphQL::Schema::Object
  graphql_name 'Query'

  #region field
  SEARCH_COST = lambda do |_context, arguments, child_complexity|
    child_complexity + (arguments[:text] ? 50 : 1)
  end

  field :phrase_count, Integer, null: true, complexity: SEARCH_COST,
        description: 'Number of phrases' do
    argument :text, String, required: false,
             description: 'Words that a phrase must contain to be counted'
  end
  #endregion field

  def phrase_count(text: nil)
    text ? 1 : 3
  end
end

class Schema < GraphQL::Schema
  query QueryType

  default_max_page_size 50
  max_depth 15
  max_complexity 500
end

['{ phraseCount }', '{ phraseCount(text: "basket") }'].each do |query|
  response = Schema.execute(query, max_complexity: 20).to_h
  puts query, "  #{response.dig('errors', 0, 'message') || 'accepted'}"
end
