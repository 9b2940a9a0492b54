require_relative 'support'

# Provokes each error of the troubleshooting page's graphql-ruby section, and compares the text.
class TroubleshootingTest < ExampleTest
  SECTION = File.read("#{EXAMPLES}/../troubleshooting.md", encoding: 'UTF-8')
                .slice(/^## graphql-ruby$.*?(?=^## )/m)
  TEXTS = SECTION.scan(/^### [^\n]*\{#([\w-]+)\}\n\n```text\n(.*?)\n```/m).to_h
  WORDED_DIFFERENTLY_BY_OLDER_GEMS = %w[incompatible-params].freeze

  def test_every_entry_has_a_text
    assert_equal SECTION.scan(/^### /).size, TEXTS.size
  end

  TEXTS.each do |anchor, text|
    name = anchor.tr('-', '_')

    define_method("test_#{name}") do
      needs_current_graphql if WORDED_DIFFERENTLY_BY_OLDER_GEMS.include?(anchor)
      pattern = text.split('…').map { Regexp.escape(_1) }.join('.*')

      assert_match(/#{pattern}/m, error_of(method(name)))
    end
  end

  private

  def error_of(request)
    message_of(request.call)
  rescue StandardError => e
    "#{e.class}: #{e.message}"
  end

  def missing_keyword
    query_field('{ it }', resolver: example('keywords'))
  end

  def unknown_keyword
    fix = { 'def resolve' => 'extras [:lookahead]; def resolve' }
    query_field('{ it(status: DRAFT) }', resolver: example('keywords', fix:))
  end

  def unknown_option
    Class.new(GraphQL::Schema::Enum) { graphql_name 'Example' }.value('OLD', deprecated: {})
  end

  def incompatible_params
    schema do
      field :languages, [String], null: true
      define_method(:languages) { |lookahead:| [] }
    end.execute('{ languages }')
  end

  def failed_to_implement
    schema { field :key, String, null: true }.execute('{ key }', root_value: Object.new)
  end

  def duplicate_names
    query_field('{ it { name } }', type: example('duplicate_field'), method: :maintainer, null: true)
  end

  def non_nullable_field
    run_mutation(example('non_null_payload'), 'key: "basket.title"', select: 'phrase { id }')
  end

  def missing_return_type
    query_field('{ it }', resolver: example('keywords', fix: { 'type [String], null: true' => '' }))
  end

  def unresolved_value
    schema { field :status, Types::PhraseStatusEnum, null: true }
      .execute('{ status }', root_value: { status: 'draft' })
  end

  def max_complexity
    pages = (1..30).map { |number| "page#{number}: phrases { nodes { key } }" }
    TranslationsSchema.execute(%({ project(fullPath: "a") { #{pages.join} } }))
  end

  def max_depth
    TranslationsSchema.execute(GraphQL::Introspection::INTROSPECTION_QUERY, max_depth: 10)
  end

  def undefined_field
    TranslationsSchema.execute('{ project(fullPath: "a") { glossary } }')
  end

  def no_such_type
    renamed = example('unnamed_type', fix: { 'ReviewerType' => 'ProofreaderType' })
    query_field('{ it { ... on Reviewer { name } } }', type: renamed, null: true)
  end

  def no_object_found
    resolver = Class.new(GraphQL::Schema::Resolver) do
      type String, null: true
      argument :phrase_id, GraphQL::Types::ID, loads: Types::PhraseType
    end
    phrases = schema { field :key, resolver: resolver }
    phrases.define_singleton_method(:object_from_id) { |*| nil }
    phrases.define_singleton_method(:resolve_type) { |*| Types::PhraseType }
    phrases.execute('{ key(phraseId: "9") }')
  end
end
