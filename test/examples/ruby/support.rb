EXAMPLES = File.expand_path('../../../docs/examples', __dir__)
API = "#{EXAMPLES}/graphql-api".freeze

begin
  require_relative 'older_gem'
rescue LoadError => e
  abort "#{e.message}\nThe Ruby examples need the graphql gem: run `gem install graphql`."
end

require 'open3'
require "#{API}/test/test_helper"

class ExampleTest < GraphqlTest
  private

  def current_graphql?
    Gem::Version.new(GraphQL::VERSION) >= Gem::Version.new('2.6')
  end

  def needs_current_graphql
    return if current_graphql?

    skip "needs the behavior or wording of graphql-ruby 2.6, and #{GraphQL::VERSION} is installed"
  end

  def needs_gem(name, feature)
    return if $LOAD_PATH.resolve_feature_path(feature) || Gem.find_files(feature).any?

    skip "needs the #{name} gem, which is not installed"
  end

  # The class that a file of correct/ or incorrect/ defines. `fix` replaces parts of its text first.
  def example(name, fix: {})
    path = Dir.glob("#{API}/{correct,incorrect}/#{name}{,.incorrect}.rb").fetch(0)
    source = fix.reduce(File.read(path)) do |text, (from, to)|
      assert_match from, text
      text.gsub(from) { to }
    end
    *modules, last = source.scan(/^ *(?:module|class) (\w+)/).flatten
    TOPLEVEL_BINDING.eval(source, path)
    modules.reduce(Object, :const_get).send(:remove_const, last)
  end

  # Runs a query whose root field `it` has these options, with `object` as its parent.
  def query_field(query, object: storefront, as: nil, **options)
    schema { field :it, **options }
      .execute(query, root_value: object, context: context_of(as)).to_h
  end

  # Runs a mutation class on the phrase `checkout.pay`.
  def run_mutation(mutation, input = '', select: 'errors', as: 'translator-1')
    query = %(mutation { run(input: { id: "gid://example/Phrase/3" #{input} }) { #{select} } })
    mutation_schema(mutation).execute(query, context: context_of(as)).to_h
  end

  def context_of(name)
    { current_user: name && User.find_by(name: name) }
  end

  def storefront
    Project.find_by(full_path: 'acme/storefront')
  end

  # A schema whose query root has the fields that the block declares.
  def schema(&)
    root = Class.new(Types::BaseObject) { graphql_name 'Query' }
    root.class_exec(&)
    Class.new(GraphQL::Schema) do
      query root
      use GraphQL::Dataloader
    end
  end

  # A schema that mounts one mutation, as `run`.
  def mutation_schema(mutation_class)
    root = Class.new(Types::BaseObject) { graphql_name 'Mutation' }
    root.field :run, mutation: mutation_class
    Class.new(GraphQL::Schema) do
      query Types::QueryType
      mutation root
      use GraphQL::Dataloader
    end
  end

  def message_of(result)
    result.to_h.dig('errors', 0, 'message')
  end

  def ruby(*arguments)
    output, warnings, status =
      Open3.capture3(RbConfig.ruby, '-r', "#{__dir__}/older_gem", *arguments)

    assert_predicate status, :success?, warnings
    assert_empty warnings
    output
  end

  def assert_recorded(path, actual)
    File.write(path, actual) if ENV['RECORD'] && !recorded?(path, actual)

    assert_path_exists path, 'Nothing is recorded yet: run with RECORD=1'
    assert_equal canonical(path, File.read(path)), canonical(path, actual), path
  end

  def recorded?(path, actual)
    File.exist?(path) && canonical(path, File.read(path)) == canonical(path, actual)
  end

  # Prettier lays out the JSON files, so their spacing does not count. The order of keys does,
  # except at the top, where versions disagree on whether `data` or `errors` comes first.
  def canonical(path, text)
    path.end_with?('.json') ? JSON.pretty_generate(JSON.parse(text).sort.to_h) : text
  end
end
