require 'graphql'
require 'json'

SDL = <<~SDL.freeze
  type Query {
    "Phrase with the given ID"
    phrase("Global ID of the phrase" id: ID!): Phrase
  }

  type Phrase {
    "Key by which code refers to the phrase"
    key: String!
    "Number of words in the phrase"
    wordCount: Int
  }
SDL

Phrase = Struct.new(:key, :text)
PHRASES = {
  'gid://example/Phrase/1' => Phrase.new('basket.title', 'Your basket')
}.freeze

# A field that is not listed, such as `key`, calls the object's method.
RESOLVERS = {
  'Query' => {
    'phrase' => ->(_root, args, _context) { PHRASES[args[:id]] }
  },
  'Phrase' => {
    'wordCount' => ->(phrase, _args, _context) { phrase.text.split.size }
  }
}.freeze

Schema = GraphQL::Schema.from_definition(SDL, default_resolve: RESOLVERS)

puts JSON.pretty_generate(Schema.execute(<<~GRAPHQL).to_h)
  { phrase(id: "gid://example/Phrase/1") { key wordCount } }
GRAPHQL
