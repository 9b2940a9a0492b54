require_relative 'support'
require 'tmpdir'

# The examples that build on the application, and are not part of its schema.
class CorrectTest < ExampleTest
  def test_a_mutation_finds_a_phrase_by_path_and_key
    approve = mutation_schema(example('approve_by_key'))
    found, missing = %w[checkout.pay nothing].map do |key|
      approve.execute(
        %(mutation { run(input: { projectPath: "acme/storefront", key: "#{key}" }) { errors } }),
        context: context_of('translator-1')
      )
    end

    assert_nil message_of(found)
    assert_predicate Phrase.find_by(key: 'checkout.pay'), :approved?
    assert_equal Mutations::BaseMutation::NOT_AVAILABLE, message_of(missing)
  end

  def test_a_field_of_another_name_holds_a_global_id
    response = query_field('{ it { projectId } }', object: Phrase.find_by(id: 1), method: :itself,
                                                   type: example('phrase_link_type'), null: true)

    assert_equal 'gid://example/Project/1', response.dig('data', 'it', 'projectId')
  end

  def test_a_union_and_an_interface_tell_their_members_apart
    phrase = Phrase.find_by(id: 1)
    union = example('search_result_union')

    assert_equal %w[Phrase User], type_names(union, [phrase, storefront.maintainer])
    assert_equal %w[Phrase Project], type_names(Types::AssignableInterface, [phrase, storefront])
  end

  def test_a_record_behind_a_union_is_authorized_by_its_own_type
    draft = { object: Phrase.find_by(status: :draft), method: :itself, null: true }
    response = query_field('{ it { __typename } }', type: example('search_result_union'), **draft)

    assert_equal({ 'data' => { 'it' => nil } }, response)
  end

  def test_a_json_field_has_no_fields_to_select
    progress = { type: example('json_scalar'), method: :itself, null: true, as: 'translator-1' }

    assert_equal({ approved: 1, open: 2 },
                 query_field('{ it { counts } }', **progress).dig('data', 'it', 'counts'))
    assert_match(/\ASelections can't be made on scalars/,
                 message_of(query_field('{ it { counts { open } } }', **progress)))
  end

  def test_the_keyset_connection_pages_an_active_record_relation
    needs_gem 'activerecord', 'active_record'
    needs_gem 'sqlite3', 'sqlite3'

    assert_equal "[[5, 4], false, true]\n[[3, 2, 1], true, false]\n[[5, 4], true, true]\n",
                 ruby("#{__dir__}/fixtures/active_record_keyset.rb")
  end

  def test_config_ru_serves_the_api_and_graphiql
    needs_gem 'rack', 'rack/builder'
    require 'rack'
    server = Rack::MockRequest.new(Array(Rack::Builder.parse_file("#{API}/config.ru")).first)

    assert_includes server.get('/graphiql').body, "url: '/api/graphql'"
    assert_equal '{"data":{"__typename":"Query"}}',
                 server.post('/api/graphql', input: '{"query":"{ __typename }"}').body
  end

  def test_the_rake_tasks_write_a_dump_and_a_reference
    needs_gem 'rake', 'rake'
    Dir.mktmpdir do |folder|
      ruby('-C', folder, '-r', 'rake', '-e', 'Rake.application.run', '--',
           '-f', "#{API}/Rakefile", 'graphql:schema:dump', 'reference')
      reference = File.read("#{folder}/reference.md")

      assert_equal %w[reference.md schema.graphql schema.json], Dir.children(folder).sort
      assert_includes reference, '- `path: ID`: Full path of the project (deprecated: Use `fullPath`'
      refute_includes reference, 'glossary'
    end
  end

  private

  def type_names(type, records)
    found = schema do
      field :it, [type], null: true, method: :to_a
      field :project, Types::ProjectType, null: true
    end
    found.execute('{ it { __typename } }', root_value: records).dig('data', 'it').flat_map(&:values)
  end
end
