require 'graphql'

module NodeType
  include GraphQL::Schema::Interface

  field :id, ID, null: false, description: 'Global ID of the object'
end

class PhraseType < GraphQL::Schema::Object
  graphql_name 'Phrase'

  implements NodeType
  field :text, String, null: true,
        description: 'Text in the source language'
end

class CommentType < GraphQL::Schema::Object
  graphql_name 'Comment'

  implements NodeType
  field :text, String, null: true, description: 'Text of the comment'
end

class SearchResultType < GraphQL::Schema::Union
  graphql_name 'SearchResult'

  possible_types PhraseType, CommentType
end

class QueryType < GraphQL::Schema::Object
  graphql_name 'Query'

  field :latest, NodeType, null: true, extras: [:lookahead],
        description: 'Object added last'
  field :featured, SearchResultType, null: true, extras: [:lookahead],
        description: 'Result to show first'

  def latest(lookahead:)
    report('Interface', lookahead)
  end

  def featured(lookahead:)
    report('Union', lookahead)
  end

  private

  def report(kind, lookahead)
    on_phrase = lookahead.selects?(:text, selected_type: PhraseType)
    on_comment = lookahead.selects?(:text, selected_type: CommentType)
    texts = lookahead.selections.select { |field| field.name == :text }
    owners = texts.map { |field| field.owner_type.graphql_name }

    puts kind
    puts "  selects?(:text)        #{lookahead.selects?(:text)}"
    puts "  selected_type: Phrase  #{on_phrase}"
    puts "  selected_type: Comment #{on_comment}"
    puts "  owners in selections   #{owners}"
  end
end

class Schema < GraphQL::Schema
  query QueryType

  default_max_page_size 50
  max_depth 15
  max_complexity 500

  def self.resolve_type(_abstract_type, object, _context)
    object.key?(:key) ? PhraseType : CommentType
  end
end

Schema.execute(<<~GRAPHQL)
  {
    latest { ... on Phrase { text } }
    featured { ... on Phrase { text } }
  }
GRAPHQL
