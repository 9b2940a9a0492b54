require 'graphql'

# A small module with the interface of GitLab's `LooksAhead`.
module LooksAhead
  def resolve(lookahead:, **arguments)
    @selections = [
      lookahead.selection(:nodes),
      lookahead.selection(:edges).selection(:node)
    ]
    resolve_with_lookahead(**arguments)
  end

  def apply_lookahead(relation)
    selected = preloads.select do |field, _associations|
      @selections.any? { |selection| selection.selects?(field) }
    end
    relation.preload(*unconditional_includes, *selected.values.flatten)
  end
end

module Phrase
  def self.all
    self
  end

  def self.preload(*associations)
    puts "preloading #{associations}"
    []
  end
end

class PhraseType < GraphQL::Schema::Object
  graphql_name 'Phrase'

  field :key, String, null: false,
        description: 'Key by which code refers to the phrase'
  field :suggestion, String, null: true,
        description: 'Machine translation of the phrase'
end

#region resolver
class PhrasesResolver < GraphQL::Schema::Resolver
  include LooksAhead

  type PhraseType.connection_type, null: true
  description 'Phrases of all projects'
  extras [:lookahead]

  def resolve_with_lookahead
    apply_lookahead(Phrase.all)
  end

  # Authorization reads each phrase's project, whatever is selected.
  def unconditional_includes
    [:project]
  end

  def preloads
    { suggestion: [:machine_translation] }
  end
end
#endregion resolver

class QueryType < GraphQL::Schema::Object
  graphql_name 'Query'

  field :phrases, resolver: PhrasesResolver
end

class Schema < GraphQL::Schema
  query QueryType

  default_max_page_size 50
  max_depth 15
  max_complexity 500
end

Schema.execute('{ phrases(first: 20) { nodes { key } } }')
Schema.execute('{ phrases(first: 20) { edges { node { suggestion } } } }')
