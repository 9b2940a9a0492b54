require_relative 'support'

# Each incorrect example fails as its page says, and works once it is corrected as the page says.
class IncorrectTest < ExampleTest
  def test_a_required_keyword_for_an_optional_argument_raises_only_without_the_argument
    broken = example('keywords')
    fixed = example('keywords', fix: { '(status:)' => '(status: nil)' })

    assert_equal %w[checkout.pay], value_of('{ it(status: MISSING) }', resolver: broken)
    error = assert_raises(ArgumentError) { query_field('{ it }', resolver: broken) }
    assert_equal 'missing keyword: :status', error.message
    assert_equal %w[basket.title checkout.pay], value_of('{ it }', resolver: fixed)
  end

  def test_an_argument_or_extra_with_no_keyword_raises
    no_argument = example('keywords', fix: { '(status:)' => '(other: nil)' })
    no_extra = example('keywords', fix: { 'def resolve' => 'extras [:lookahead]; def resolve' })

    { no_argument => :status, no_extra => :lookahead }.each do |resolver, keyword|
      error = assert_raises(ArgumentError) { query_field('{ it(status: DRAFT) }', resolver:) }
      assert_equal "unknown keyword: :#{keyword}", error.message
    end
  end

  def test_ready_that_returns_nil_makes_the_field_null_with_no_error
    fixed = example('ready', fix: { "current_user\n" => "current_user\nsuper\n" })

    assert_equal({ 'data' => { 'it' => nil } },
                 query_field('{ it }', resolver: example('ready'), as: 'translator-1'))
    assert_equal %w[basket checkout], value_of('{ it }', resolver: fixed, as: 'translator-1')
  end

  def test_authorized_that_returns_nil_does_the_same
    resolver = example('ready', fix: { 'ready?' => 'authorized?' })

    assert_equal({ 'data' => { 'it' => nil } }, query_field('{ it }', resolver:, as: 'translator-1'))
  end

  def test_a_non_null_payload_field_erases_the_errors
    broken, fixed = [{}, { 'null: false' => 'null: true' }].map do |fix|
      run_mutation(example('non_null_payload', fix:), 'key: "basket.title"',
                   select: 'phrase { id } errors')
    end

    assert_equal({ 'run' => nil }, broken['data'])
    assert_equal 'Cannot return null for non-nullable field PhraseCopyPayload.phrase',
                 message_of(broken)
    assert_equal ['Key is already in use'], fixed.dig('data', 'run', 'errors')
  end

  def test_a_method_beside_a_resolver_never_runs
    release = value_of('{ it { phrases(first: 9) { nodes { status } } } }',
                       type: example('ignored_method'), method: :itself, null: true)

    assert_equal %w[MISSING APPROVED], release.dig('phrases', 'nodes').map { _1['status'] }
  end

  def test_a_duplicate_field_raises_when_it_is_used
    author = { type: example('duplicate_field'), method: :maintainer, null: true }

    error = assert_raises(GraphQL::Schema::DuplicateNamesError) do
      query_field('{ it { name } }', **author)
    end
    assert_includes error.message, 'Found two visible definitions for `Author.name`'
  end

  def test_a_schema_with_no_limits_runs_whatever_it_is_sent
    110.times { |number| storefront.add_phrase(key: "key.#{number}", text: 'Text') }
    pages = (1..30).map { |number| "page#{number}: phrases { nodes { key } }" }
    query = %({ project(fullPath: "acme/storefront") { #{pages.join(' ')} } })
    project = example('unlimited_schema').execute(query).dig('data', 'project')

    assert_equal 30 * 112, project.values.sum { _1['nodes'].size }
    assert_match(/exceeds max complexity/, message_of(TranslationsSchema.execute(query)))
  end

  def test_the_length_of_a_list_argument_escapes_the_complexity_limit
    limit = { 'required: true,' => 'required: true, validates: { length: { maximum: 100 } },' }
    ids = ['gid://example/Phrase/1'] * 1000
    broken, fixed = [{}, limit].map do |fix|
      resolver = example('unbounded_list', fix:)
      schema { field :it, resolver: }
        .execute('query($ids: [ID!]!) { it(ids: $ids) { key } }', variables: { ids: },
                                                                  max_complexity: 2)
    end

    assert_equal 1000, broken.dig('data', 'it').size
    assert_equal 'ids is too long (maximum is 100)', message_of(fixed)
  end

  def test_a_type_with_no_check_shows_a_private_project
    payroll = Project.find_by(full_path: 'acme/payroll')
    broken, fixed = [example('unauthorized_type'), Types::ProjectType].map do |type|
      value_of('{ it { fullPath } }', object: payroll, type:, method: :itself, null: true)
    end

    assert_equal [{ 'fullPath' => 'acme/payroll' }, nil], [broken, fixed]
  end

  def test_a_mutation_with_no_check_lets_anyone_write
    Phrase.find_by(id: 3).update(status: :draft)
    run_mutation(example('unauthorized_mutation'), as: nil)

    assert_equal :missing, Phrase.find_by(id: 3).status
  end

  def test_an_id_of_another_model_is_accepted
    needs_gem 'globalid', 'global_id/locator'
    output = ruby('-r', 'globalid', '-r', "#{API}/app", "#{__dir__}/fixtures/untyped_id.rb")

    assert_equal "untyped: 2\ntyped: nil\n", output
  end

  def test_a_blanket_rescue_shows_internals
    Phrase.find_by(id: 3).define_singleton_method(:update) { |**| raise 'no answer from 192.0.2.7' }

    assert_equal({ 'data' => { 'run' => { 'errors' => ['no answer from 192.0.2.7'] } } },
                 run_mutation(example('blanket_rescue')))
  end

  def test_a_constructed_resolver_skips_prepare_and_validators
    resolver = example('resolver_instance')

    assert_equal([1, 0, 2], %w[basket BASKET a].map { value_of(%({ it(text: "#{_1}") }), resolver:) })
  end

  def test_a_constructed_resolver_skips_its_authorization
    guarded = example('ready', fix: { 'ready?' => 'authorized?' })
    resolver = Class.new(Resolvers::BaseResolver) do
      type [String], null: true
      define_method(:resolve) { guarded.new(object:, context:, field:).resolve }
    end

    assert_equal 'Sign in first', message_of(query_field('{ it }', resolver: guarded))
    assert_equal %w[basket checkout], value_of('{ it }', resolver:)
  end

  def test_renaming_a_class_with_no_graphql_name_breaks_fragments
    query = '{ it { ... on Reviewer { name } } }'
    before, after = [{}, { 'ReviewerType' => 'ProofreaderType' }].map do |fix|
      query_field(query, type: example('unnamed_type', fix:), method: :maintainer, null: true)
    end

    assert_equal 'maintainer-1', before.dig('data', 'it', 'name')
    assert_match(/\ANo such type Reviewer/, message_of(after))
  end

  def test_a_payload_without_errors_is_erased_after_the_change_is_saved
    assert_equal({ 'run' => nil }, run_mutation(example('payload'))['data'])
    assert_equal :approved, Phrase.find_by(id: 3).status
  end

  private

  def value_of(...)
    response = query_field(...)

    assert_nil response['errors']
    response.dig('data', 'it')
  end
end
