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

      response = post_graphql(query, as: (sender unless sender == 'a visitor'))

      assert_recorded path.sub(/graphql\z/, 'response.json'), JSON.pretty_generate(response)
    end
  end

  def test_schema_dump
    needs_current_graphql
    Feature.enable(:project_glossary)

    assert_recorded "#{__dir__}/fixtures/dump.graphql", TranslationsSchema.to_definition
  end
end
