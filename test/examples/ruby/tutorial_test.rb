require 'net/http'
require 'socket'

# The tutorial has classes of the same names as the application's, so it runs in its own process.
class TutorialTest < ExampleTest
  TUTORIAL = "#{EXAMPLES}/tutorial".freeze
  PATH = 'acme/storefront'.freeze

  def setup
    needs_gem 'webrick', 'webrick'
    @port = TCPServer.open('127.0.0.1', 0) { |socket| socket.addr[1] }
    _, @log, @server = Open3.popen2e({ 'PORT' => @port.to_s }, RbConfig.ruby, "#{TUTORIAL}/server.rb")
    output = +''
    output << (@log.gets or flunk(output)) until output.include?('HTTPServer#start')
  end

  def teardown
    Process.kill('INT', @server.pid) if @server&.alive?
    @server&.join
  end

  def test_answers_the_curl_command_as_the_page_shows
    body = File.read("#{EXAMPLES}/../tutorial.md")[/--data \\\n\s*'(.*)'$/, 1]

    assert_equal JSON.parse(File.read("#{TUTORIAL}/first_page.json")), post(body)
  end

  def test_serves_the_operations_of_the_client
    first = page
    second = page(first.dig('pageInfo', 'endCursor'))
    assert_equal [%w[thanks pay cart], %w[search home]], [keys(first), keys(second)]
    refute second.dig('pageInfo', 'hasNextPage')

    assert_equal({ 'phrase' => nil, 'errors' => ['Key is already in use'] }, create('pay'))
    assert_empty create('help')['errors']
    assert_equal %w[help thanks pay], keys(page)
  end

  private

  def keys(page) = page['nodes'].map { |phrase| phrase['key'] }

  def page(after = nil)
    operation('phrases.query', fullPath: PATH, after: after).dig('project', 'phrases')
  end

  def create(key)
    input = { projectPath: PATH, key: key, text: 'Text' }
    operation('phrase_create.mutation', input: input)['phraseCreate']
  end

  def operation(name, variables)
    query = [name, 'phrase.fragment'].map { |file| File.read("#{TUTORIAL}/src/#{file}.graphql") }
    post(JSON.generate(query: query.join, variables: variables)).fetch('data')
  end

  def post(body)
    response = Net::HTTP.start('127.0.0.1', @port, nil) do |http|
      http.post('/api/graphql', body, 'content-type' => 'application/json')
    end
    JSON.parse(response.body)
  end
end
