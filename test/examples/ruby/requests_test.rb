require_relative 'support'

# Sends each requests/*.graphql to the example application, as the user that its first line names.
class RequestsTest < ExampleTest
  NOT_ON_OLDER_GEMS = %w[invalid_arguments].freeze

  Dir.glob("#{API}/requests/*.graphql") do |path|
    name = File.basename(path, '.graphql')

    define_method("test_#{name}") do
      needs_current_graphql if NOT_ON_OLDER_GEMS.include?(name)
      query = File.read(path)
      sender = query[/\A# Sent by (.+)$/, 1] or flunk "#{path} must start with `# Sent by <user>`"

      response = post_graphql(query, as: (sender unless sender == 'an anonymous user'))

      assert_recorded path.sub(/graphql\z/, 'response.json'), JSON.pretty_generate(response)
    end
  end

  def test_schema_dump
    needs_current_graphql
    Feature.enable(:project_glossary)

    assert_recorded "#{__dir__}/fixtures/dump.graphql", TranslationsSchema.to_definition
  end

  # Versions of the gem word and lay out a dump differently, but agree on this much.
  def test_the_dump_has_the_fields_and_arguments_of_the_application
    Feature.enable(:project_glossary)
    dump = GraphQL::Schema.from_definition(File.read("#{__dir__}/fixtures/dump.graphql"))

    assert_equal members_of(TranslationsSchema), members_of(dump)
  end

  private

  def members_of(schema)
    schema.types.values.reject(&:introspection?).flat_map do |type|
      next type.values.values.map(&:path) if type.kind.enum?

      fields = type.kind.fields? ? type.fields.values : []
      owners = type.kind.input_object? ? [type] : fields
      (fields + owners.flat_map { |owner| owner.arguments.values }).map do |member|
        "#{type.graphql_name} #{member.graphql_name}: #{member.type.to_type_signature}"
      end
    end.sort
  end
end
