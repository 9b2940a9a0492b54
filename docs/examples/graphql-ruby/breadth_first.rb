require 'graphql'

Phrase = Struct.new(:key, :text)
PHRASES = [
  Phrase.new('basket.title', 'Your basket'),
  Phrase.new('checkout.pay', 'Pay now')
].freeze

class PhraseType < GraphQL::Schema::Object
  graphql_name 'Phrase'

  field :word_count, Integer, null: true, resolve_batch: true,
        description: 'Number of words in the phrase'
  field :suggestion, String, null: true, resolve_batch: true,
        description: 'Machine translation of the phrase'

  def self.word_count(phrases, _context)
    puts "  wordCount for #{phrases.map(&:key).join(', ')}"
    phrases.map { |phrase| phrase.text.split.size }
  end

  def self.suggestion(phrases, _context)
    puts "  suggestion for #{phrases.map(&:key).join(', ')}"
    phrases.map { |phrase| phrase.text.reverse }
  end

  # The default engine calls instance methods, for one object at a time.
  def word_count
    self.class.word_count([object], context).first
  end

  def suggestion
    self.class.suggestion([object], context).first
  end
end

class QueryType < GraphQL::Schema::Object
  graphql_name 'Query'

  field :recent_phrases, [PhraseType], null: true, resolve_static: true,
        description: 'Phrases added lately'

  def self.recent_phrases(_context)
    PHRASES
  end

  def recent_phrases
    self.class.recent_phrases(context)
  end
end

class Schema < GraphQL::Schema
  query QueryType
  use GraphQL::Execution::Next

  default_max_page_size 50
  max_depth 15
  max_complexity 500
end

QUERY = <<~GRAPHQL.freeze
  { recentPhrases { wordCount suggestion } }
GRAPHQL

puts 'execute'
depth_first = Schema.execute(QUERY)

puts 'execute_next'
breadth_first = Schema.execute_next(QUERY)

puts "same response: #{depth_first.to_h == breadth_first.to_h}"
