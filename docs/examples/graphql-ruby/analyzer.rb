require 'graphql'
require 'json'

class SuggestionLimit < GraphQL::Analysis::Analyzer
  LIMIT = 2

  def initialize(query)
    super
    @count = 0
  end

  def analyze?
    !query.context[:trusted]
  end

  def on_enter_field(_node, _parent, visitor)
    return if visitor.skipping?

    @count += 1 if visitor.field_definition.path == 'Phrase.suggestion'
  end

  def result
    return if @count <= LIMIT

    GraphQL::AnalysisError.new("#{@count} suggestions; limit is #{LIMIT}")
  end
end

class PhraseType < GraphQL::Schema::Object
  graphql_name 'Phrase'

  field :suggestion, String, null: true,
        description: 'Machine translation of the phrase' do
    argument :language, String, required: false,
             description: 'Code of the target language'
  end
end

class QueryType < GraphQL::Schema::Object
  graphql_name 'Query'

  field :phrase, PhraseType, null: true,
        description: 'Phrase with the given ID' do
    argument :id, ID, description: 'Global ID of the phrase'
  end
end

class Schema < GraphQL::Schema
  query QueryType
  query_analyzer SuggestionLimit

  default_max_page_size 50
  max_depth 15
  max_complexity 500
end

puts JSON.pretty_generate(Schema.execute(<<~GRAPHQL).to_h)
  {
    phrase(id: "gid://example/Phrase/1") {
      de: suggestion(language: "de")
      ja: suggestion(language: "ja")
      ...French
    }
  }
  fragment French on Phrase { fr: suggestion(language: "fr") }
GRAPHQL
