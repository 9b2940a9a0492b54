require_relative 'support'

# test/docs/operations.test.ts validates the guides' operations against the schema. A dump holds no
# limits, so this file checks those, with the largest page that a client can ask for.
class OperationsTest < ExampleTest
  VALUES = { 'Int' => 100, 'ID' => 'acme/storefront' }.freeze

  def test_the_queries_of_all_guides_are_within_the_limits
    queries = Dir.glob("#{EXAMPLES}/**/*.query.graphql").map { |path| [path, text_of(path)] }
    remote = queries.reject { |_path, text| text.include?('@client') }

    refute_empty remote
    assert_empty(remote.select { |_path, text| limit_errors(text).any? }.map(&:first))
  end

  def test_a_full_page_with_every_field_is_within_the_limits
    response = post_graphql(<<~GRAPHQL)
      { project(fullPath: "acme/storefront") { phrases { ...Page } } }
      fragment Page on PhraseConnection {
        nodes { ...Whole }
        pageInfo { __typename hasNextPage hasPreviousPage startCursor endCursor }
      }
      fragment Whole on Phrase {
        __typename #{scalar_fields_of(Types::PhraseType)}
        translator { __typename #{scalar_fields_of(Types::UserType)} }
        userPermissions { __typename #{scalar_fields_of(Types::PhrasePermissionsType)} }
      }
    GRAPHQL

    assert_equal ['data'], response.keys
  end

  def test_many_full_pages_at_once_are_not
    pages = (1..30).map { |number| "page#{number}: phrases(first: $first) { nodes { key } }" }

    refute_empty limit_errors(%[query($first: Int) { project(fullPath: "a") { #{pages.join} } }])
  end

  private

  def text_of(path)
    with_imports(path).uniq.map { |file| File.read(file) }.join.gsub(/@connection\(.*?\)/m, '')
  end

  def with_imports(path)
    imports = File.read(path).scan(/^#import ["'](.+)["']/).flatten
    [path, *imports.flat_map { |name| with_imports(File.expand_path("../#{name}", path)) }]
  end

  def limit_errors(text)
    variables = text.scan(/\$(\w+): (ID|Int)\b/).to_h.transform_values(&VALUES)
    errors = TranslationsSchema.execute(text, variables: variables).to_h.fetch('errors', [])
    errors.select { |error| error['message'].include?('exceeds max') }
  end

  def scalar_fields_of(type)
    type.fields.values.reject { |field| field.type.unwrap.kind.fields? }.map(&:name).join(' ')
  end
end
