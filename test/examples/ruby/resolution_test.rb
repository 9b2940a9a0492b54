require_relative 'support'

# What the pages say of how graphql-ruby finds a field's value, without showing an example.
class ResolutionTest < ExampleTest
  def test_a_method_of_the_type_wins_over_the_method_option
    keys = schema do
      field :key, String, null: true, method: :upcase
      define_method(:key) { 'from the type' }
    end

    assert_equal 'from the type', keys.execute('{ key }', root_value: 'a').dig('data', 'key')
  end

  def test_resolver_method_wins_over_the_method_of_the_fields_name
    keys = schema do
      field :key, String, null: true, resolver_method: :other
      define_method(:key) { 'key' }
      define_method(:other) { 'other' }
    end

    assert_equal 'other', keys.execute('{ key }').dig('data', 'key')
  end

  def test_the_method_option_does_not_look_at_the_type
    keys = schema do
      field :key, String, null: true, method: :other
      define_method(:other) { 'other' }
    end

    error = assert_raises(RuntimeError) { keys.execute('{ key }', root_value: Object.new) }
    assert_includes error.message, 'Failed to implement Query.key'
  end

  def test_a_default_value_supplies_the_keyword
    fix = { 'required: false,' => 'required: false, default_value: :missing,' }

    assert_equal %w[checkout.pay],
                 query_field('{ it }', resolver: example('keywords', fix:)).dig('data', 'it')
  end

  def test_a_field_before_graphql_name_fixes_the_name_of_the_payload
    fix = { "graphql_name 'PhraseCopy'" => '', 'def resolve' => "graphql_name 'PhraseCopy'; def resolve" }

    assert_equal 'CopyPayload', example('non_null_payload', fix:).payload_type.graphql_name
  end

  def test_a_resolver_with_no_type_raises
    resolver = example('keywords', fix: { 'type [String], null: true' => '' })

    assert_raises(GraphQL::Schema::Field::MissingReturnTypeError) { query_field('{ it }', resolver:) }
  end

  def test_filtering_after_paging_reveals_a_hidden_record
    page = phrases(Types::PhraseType, 'first: 2')

    assert_equal ['checkout.pay', nil], page.map { _1&.fetch('key') }
  end

  def test_scope_items_filters_before_paging
    scoped = Class.new(Types::PhraseType) do
      graphql_name 'ScopedPhrase'
      def self.scope_items(phrases, context)
        phrases.select { |phrase| authorized?(phrase, context) }
      end
    end

    assert_equal %w[checkout.pay basket.title], phrases(scoped, 'first: 2').map { _1['key'] }
  end

  def test_scope_items_receives_a_connection_that_the_resolver_built
    received = []
    type = Class.new(Types::UserType) { graphql_name 'Scoped' }
    type.define_singleton_method(:scope_items) { |items, _| items.tap { received << items } }
    query_field('{ it(first: 1) { nodes { id } } }', type: type.connection_type, null: true,
                method: :itself, object: Connections::KeysetConnection.new(Relation.new([])))

    assert_kind_of Connections::KeysetConnection, received.first
  end

  def test_the_default_cursors_repeat_a_row_after_an_insert
    cursor = phrases(Types::PhraseType, 'first: 1', 'cursor').last['cursor']
    storefront.add_phrase(key: 'new', text: 'New')

    assert_equal [{ 'key' => 'checkout.pay' }],
                 phrases(Types::PhraseType, %(first: 1, after: "#{cursor}"))
  end

  private

  # A page of all phrases, newest first and unfiltered, as an anonymous user sees it.
  def phrases(type, arguments, selection = 'node { key }')
    response = query_field("{ it(#{arguments}) { edges { #{selection} } } }", null: true,
                           type: type.connection_type, method: :reverse, object: Phrase.all.to_a)
    response.dig('data', 'it', 'edges').map { |edge| edge.fetch('node', edge) }
  end
end
