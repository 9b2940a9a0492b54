require_relative 'support'

# What the pages say of graphql-ruby 2.6 without showing an example.
class LibraryTest < ExampleTest
  def setup
    super
    needs_current_graphql
  end

  def test_fields_are_nullable_and_list_items_and_arguments_are_not
    sdl = schema { field(:keys, [String]) { argument :prefix, String } }.to_definition

    assert_includes sdl, "keys(prefix: String!): [String!]\n"
  end

  def test_a_non_null_field_without_a_value_is_an_error
    result = schema { field :key, String, null: false }.execute('{ key }', root_value: { key: nil })

    assert_equal 'Cannot return null for non-nullable field Query.key', message_of(result)
  end

  def test_an_unknown_ruby_value_of_an_enum_raises
    statuses = schema { field :status, Types::PhraseStatusEnum }

    assert_raises(GraphQL::Schema::Enum::UnresolvedValueError) do
      statuses.execute('{ status }', root_value: { status: 'draft' })
    end
  end

  def test_the_built_in_time_scalar_accepts_text_with_no_offset
    %w[2025-03-03T09:30:00 2025-03-03].each do |text|
      assert_kind_of Time, GraphQL::Types::ISO8601DateTime.coerce_input(text, nil)
    end
  end

  def test_a_required_argument_cannot_be_deprecated
    assert_raises(ArgumentError) do
      schema { field(:key, String) { argument :id, String, deprecation_reason: 'Old' } }
        .to_definition
    end
  end

  def test_validators_see_the_value_before_prepare
    phrases = schema do
      field :key, String, hash_key: :key do
        argument :text, String, prepare: ->(text, _) { text.strip },
                 validates: { length: { minimum: 3 } }
      end
    end

    assert_nil message_of(phrases.execute('{ key(text: " a ") }', root_value: { key: 'a' }))
  end

  def test_ready_returning_false_gives_null
    resolver = Class.new(GraphQL::Schema::Resolver) do
      type String, null: true
      define_method(:ready?) { false }
    end

    assert_equal({ 'data' => { 'key' => nil } },
                 schema { field :key, resolver: resolver }.execute('{ key }').to_h)
  end

  def test_loads_tells_a_missing_record_from_a_forbidden_one
    resolver = Class.new(GraphQL::Schema::Resolver) do
      type String, null: true
      argument :phrase_id, GraphQL::Types::ID, loads: Types::PhraseType
    end
    phrases = schema { field :key, resolver: resolver }
    phrases.define_singleton_method(:object_from_id) { |id, _| Phrase.find_by(id: id.to_i) }
    phrases.define_singleton_method(:resolve_type) { |*| Types::PhraseType }

    assert_match(/\ANo object found/, message_of(phrases.execute('{ key(phraseId: 9) }')))
    assert_equal({ 'data' => { 'key' => nil } }, phrases.execute('{ key(phraseId: 2) }').to_h)
  end

  def test_a_field_of_an_sdl_schema_calls_the_method_of_exactly_its_name
    words = GraphQL::Schema.from_definition('type Query { wordCount: Int }')

    assert_equal 2, words.execute('{ wordCount }', root_value: Struct.new(:wordCount).new(2))
                         .dig('data', 'wordCount')
    assert_raises(NoMethodError) do
      words.execute('{ wordCount }', root_value: Struct.new(:word_count).new(2))
    end
  end

  def test_the_new_engine_has_no_parent_and_no_hash_fallback
    phrases = schema do
      field :key, String
      field :owner, String, extras: [:parent]
    end
    phrases.use GraphQL::Execution::Next

    assert_raises(NoMethodError, ArgumentError) do
      phrases.execute_next('{ key }', root_value: { key: 'a' })
    end
    error = assert_raises(ArgumentError) { phrases.execute_next('{ owner }') }
    assert_includes error.message, ':parent'
  end

  def test_the_new_engine_skips_instance_methods_of_types
    phrases = schema { field :phrase, Types::PhraseType, hash_key: :phrase }
    phrases.use GraphQL::Execution::Next
    ids = %i[execute execute_next].map do |engine|
      phrases.public_send(engine, '{ phrase { id } }', root_value: { phrase: Phrase.all.first })
             .dig('data', 'phrase', 'id')
    end

    assert_equal %w[gid://example/Phrase/1 1], ids
  end

  def test_the_new_engine_skips_the_older_trace_hooks
    calls = []
    trace = Module.new do
      %i[execute_field resolve_type begin_execute_field].each do |hook|
        define_method(hook) do |*arguments, **options, &block|
          calls << hook
          super(*arguments, **options, &block)
        end
      end
    end
    keys = schema do
      field :it, Types::AssignableInterface, method: :itself, trace: true
      field :phrase, Types::PhraseType
    end
    keys.use GraphQL::Execution::Next
    keys.trace_with trace
    older, newer = %i[execute execute_next].map do |engine|
      calls.clear
      keys.public_send(engine, '{ it { __typename } }', root_value: Phrase.all.first)
      calls.uniq.sort
    end

    assert_equal %i[execute_field resolve_type], older - newer
    assert_equal %i[begin_execute_field], newer
  end

  def test_the_new_engine_skips_load_methods
    resolver = Class.new(GraphQL::Schema::Resolver) do
      type String, null: true
      argument :phrase_id, GraphQL::Types::ID, loads: Types::PhraseType
      define_method(:load_phrase) { |_id| Phrase.find_by(id: 3) }
      define_method(:resolve) { |phrase:| phrase.key }
    end
    phrases = schema { field :key, resolver: resolver }
    phrases.use GraphQL::Execution::Next
    phrases.define_singleton_method(:object_from_id) { |id, _| Phrase.find_by(id: id.to_i) }
    phrases.define_singleton_method(:resolve_type) { |*| Types::PhraseType }
    queries = [{ query: '{ key(phraseId: 1) }' }]
    keys = %i[multiplex multiplex_next].map { phrases.public_send(_1, queries)[0]['data']['key'] }

    assert_equal %w[checkout.pay basket.title], keys
  end

  def test_a_field_extension_is_frozen
    extension = Class.new(GraphQL::Schema::FieldExtension) do
      define_method(:resolve) { |**| @seen = true }
    end

    assert_raises(FrozenError) do
      schema { field :key, String, extensions: [extension] }.execute('{ key }')
    end
  end

  def test_lookahead_takes_a_ruby_symbol_or_a_graphql_string
    seen = nil
    phrases = schema do
      field :phrase, Types::PhraseType, extras: [:lookahead]
      define_method(:phrase) do |lookahead:|
        seen = [:created_at, 'createdAt', :key].map { lookahead.selection(_1).selected? }
        nil
      end
    end
    phrases.execute('{ phrase { createdAt } }')

    assert_equal [true, true, false], seen
  end

  def test_a_conditional_in_a_complexity_lambda_sees_variables
    cost = ->(_context, arguments, _children) { arguments[:text] ? 50 : 1 }
    counts = schema { field(:count, Integer, complexity: cost) { argument :text, String } }
    result = counts.execute('query($text: String!) { count(text: $text) }',
                            variables: { text: 'a' }, max_complexity: 20)

    assert_match(/complexity of 50/, message_of(result))
  end

  def test_resolvers_do_not_see_the_context_of_a_multiplex
    query = { query: '{ project(fullPath: "acme/payroll") { id } }' }
    context = { current_user: User.find_by(name: 'maintainer-1') }
    results = TranslationsSchema.multiplex([query, { **query, context: context }], context: context)

    assert_equal([true, false], results.map { |result| result.dig('data', 'project').nil? })
  end

  def test_run_graphql_field_authorizes_the_object
    helpers = Object.new.extend(GraphQL::Testing::Helpers.for(TranslationsSchema))
    keys = [1, 2].map { |id| helpers.run_graphql_field('Phrase.key', Phrase.find_by(id: id)) }

    assert_equal ['basket.title', nil], keys
  end
end
