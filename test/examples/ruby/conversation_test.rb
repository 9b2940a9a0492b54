require_relative 'support'
require 'minitest/mock'

# Records what the application answers. ../server/conversation.test.ts expects the same of the mock.
class ConversationTest < ExampleTest
  FIXTURES = File.expand_path('../server/fixtures', __dir__)
  DOCUMENT = File.read("#{FIXTURES}/conversation.graphql")

  # The records with which the mock starts.
  def setup
    [User, Project, Phrase].each(&:reset)
    @maintainer, *translators = (1..3).map { |number| User.create(name: "translator-#{number}") }
    project = Project.create(full_path: 'acme/storefront', visibility: :public,
                             maintainer: @maintainer, translators: translators)
    (1..105).zip(%i[missing draft approved].cycle) do |number, status|
      Phrase.create(project: project, key: "phrase.#{number}", text: "Phrase #{number}",
                    status: status, created_at: time_of(number))
    end
  end

  def test_the_responses_are_those_that_the_mock_is_compared_with
    names = DOCUMENT.scan(/^(?:query|mutation) (\w+)/).flatten
    responses = Time.stub(:now, time_of(106)) { names.to_h { |name| [name, respond(name)] } }
    path = "#{FIXTURES}/conversation.json"
    File.write(path, "#{JSON.pretty_generate(responses)}\n") if ENV['RECORD']

    # Older gems have other words for a missing argument.
    compared = current_graphql? ? names : names.grep_v(/\AnoUserId/)
    assert_equal JSON.parse(File.read(path)).slice(*compared), responses.slice(*compared)
  end

  private

  def time_of(number)
    Time.utc(2024) + (number * 60)
  end

  def respond(name)
    context = { current_user: @maintainer }
    result = TranslationsSchema.execute(DOCUMENT, operation_name: name, context: context).to_h
    errors = result.fetch('errors', []).map { |error| error.slice('message', 'path') }
    { 'data' => result['data'], 'errors' => errors }
  end
end
