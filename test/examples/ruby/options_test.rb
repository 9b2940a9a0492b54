require_relative 'support'
require 'minitest/mock'

# The extra options reach every kind of member for which the guides promise them.
class OptionsTest < ExampleTest
  REASONS = {
    { deprecated: { reason: 'Use `new`', milestone: '2.4' } } => 'Use `new` (since 2.4)',
    { experiment: { milestone: '2.5' } } =>
      'Experiment since 2.5: can change or be removed without notice'
  }.freeze

  { 'type' => Types::BaseObject, 'payload' => Mutations::BaseMutation }.each do |kind, base|
    define_method("test_a_field_of_a_#{kind}") do
      assert_marked { |options| named(base).field(:old, String, null: true, **options) }
    end
  end

  { 'resolver' => Resolvers::BaseResolver, 'mutation' => Mutations::BaseMutation,
    'input_object' => Types::BaseInputObject }.each do |kind, base|
    define_method("test_an_argument_of_a_#{kind}") do
      assert_marked do |options|
        owner = named(base)
        owner.argument(:old, String, required: false, **options)
        (owner.respond_to?(:input_type) ? owner.input_type : owner).arguments.fetch('old')
      end
    end
  end

  def test_an_argument_of_a_field
    assert_marked do |options|
      named(Types::BaseObject).field(:key, String, null: true)
                              .argument(:old, String, required: false, **options)
    end
  end

  def test_an_enum_value
    assert_marked { |options| named(Types::BaseEnum).value('OLD', **options) }
  end

  def test_a_class_without_the_wiring_rejects_them
    error = assert_raises(ArgumentError) do
      named(GraphQL::Schema::RelayClassicMutation).field(:old, String, **REASONS.keys.first)
    end

    assert_equal 'unknown keyword: :deprecated', error.message
  end

  def test_authorize_on_a_payload_field_is_asked_about_the_hash
    mutation = named(Mutations::BaseMutation)
    mutation.field :secret, String, null: true, authorize: :read_secret
    mutation.define_method(:resolve) { { secret: 'a', errors: [] } }
    asked = nil
    result = Ability.stub(:allowed?, ->(*question) { (asked = question) && false }) do
      mutation_schema(mutation).execute('mutation { run(input: {}) { secret errors } }')
    end

    assert_equal({ 'secret' => nil, 'errors' => [] }, result.dig('data', 'run'))
    assert_equal [:read_secret, 'a'], [asked[1], asked[2].fetch(:secret)]
  end

  private

  def named(base)
    Class.new(base) { graphql_name 'Example' }
  end

  def assert_marked
    REASONS.each { |options, reason| assert_equal reason, yield(options).deprecation_reason }
  end
end
