require_relative 'support'

# What the pages say of the example application without showing a response.
class ApplicationTest < ExampleTest
  PHRASE = 'gid://example/Phrase/3'.freeze

  def test_flags_switch_their_fields_on
    Feature.enable(:project_glossary)
    Feature.enable(:word_counts, Project.find_by(full_path: 'acme/storefront'))

    assert_equal({ 'glossary' => %w[basket checkout], 'wordCount' => 7 },
                 project('glossary wordCount').dig('data', 'project'))
  end

  def test_a_maintainer_sees_the_webhook
    response = project('webhookUrl', as: 'maintainer-1')

    assert_match(/\Ahttps:/, response.dig('data', 'project', 'webhookUrl'))
  end

  def test_a_page_is_full_although_a_draft_is_hidden
    assert_equal %w[checkout.pay basket.title], keys('first: 2')
  end

  def test_a_new_phrase_does_not_make_the_next_page_repeat_one
    page = project('phrases(first: 2) { pageInfo { endCursor } }', as: 'translator-1')
    cursor = page.dig('data', 'project', 'phrases', 'pageInfo', 'endCursor')
    Project.find_by(full_path: 'acme/storefront').add_phrase(key: 'new', text: 'New')

    assert_equal %w[basket.title], keys(%(first: 2, after: "#{cursor}"), as: 'translator-1')
  end

  def test_pages_lose_no_phrase_that_was_created_in_the_same_instant
    Phrase.all.each { |phrase| phrase.update(created_at: Time.utc(2025, 1, 1, 0, 0, 0, 123_456)) }
    page = project('phrases(first: 1) { pageInfo { endCursor } }')
    cursor = page.dig('data', 'project', 'phrases', 'pageInfo', 'endCursor')

    assert_equal %w[basket.title], keys(%(after: "#{cursor}"))
  end

  def test_last_gives_the_oldest_phrase
    assert_equal %w[basket.title], keys('last: 1')
  end

  def test_a_search_needs_exactly_one_usable_criterion
    needs_current_graphql
    time = '"2025-03-03T09:30:00Z"'
    ['text: null', 'createdAfter: null', 'text: "a"', "text: \"pay\", createdAfter: #{time}"]
      .each do |arguments|
        errors = project("matchingPhrases(#{arguments}) { nodes { key } }")['errors']

        assert_equal %w[project matchingPhrases], errors&.dig(0, 'path'), arguments
      end
  end

  def test_a_search_sorts_as_asked_and_pages_by_offset
    search = 'matchingPhrases(keys: ["basket.title", "checkout.pay"], first: 1'
    pages = ['', ', sort: KEY_DESC'].map do |sort|
      project("#{search}#{sort}) { edges { cursor node { key } } }")
        .dig('data', 'project', 'matchingPhrases', 'edges', 0)
    end

    assert_equal %w[basket.title checkout.pay], pages.map { _1.dig('node', 'key') }
    assert_equal %w[MQ MQ], pages.map { _1['cursor'] }
  end

  def test_ready_skips_the_search_for_a_time_that_has_not_come
    counts = %w[9999 2000].map do |year|
      Relation.query_count = 0
      project(%(matchingPhrases(createdAfter: "#{year}-01-01T00:00:00Z") { nodes { key } }))
      Relation.query_count
    end

    assert_equal [1, 2], counts
  end

  def test_the_presenter_shortens_a_long_text
    page = project('phrases(first: 2) { nodes { preview } }', as: 'translator-1')

    assert_equal ['Pay now', 'Nothing here…'],
                 page.dig('data', 'project', 'phrases', 'nodes').flat_map(&:values)
  end

  def test_two_projects_by_path_take_one_query
    Relation.query_count = 0
    post_graphql('{ a: project(fullPath: "acme/storefront") { id } b: project(fullPath: "b") { id } }')

    assert_equal 1, Relation.query_count
  end

  def test_a_field_can_fail_after_its_mutation_has_saved
    Phrase.find_by(id: 3).define_singleton_method(:created_at) do
      raise GraphQL::ExecutionError, 'Unavailable'
    end
    response = post_graphql(<<~GRAPHQL, as: 'translator-1')
      mutation { phraseUpdate(input: { id: "#{PHRASE}", text: "Pay" }) { phrase { createdAt } errors } }
    GRAPHQL

    assert_equal({ 'phrase' => { 'createdAt' => nil }, 'errors' => [] },
                 response.dig('data', 'phraseUpdate'))
    assert_equal %w[phraseUpdate phrase createdAt], response.dig('errors', 0, 'path')
    assert_equal 'Pay', Phrase.find_by(id: 3).text
  end

  def test_set_translator_tells_null_from_absent
    assert_empty mutate('phraseSetTranslator', 'userId: "gid://example/User/2"')['errors']
    assert_equal 2, Phrase.find_by(id: 3).translator_id

    assert_nil mutate('phraseSetTranslator', '')
    assert_equal 2, Phrase.find_by(id: 3).translator_id

    assert_empty mutate('phraseSetTranslator', 'userId: null')['errors']
    assert_nil Phrase.find_by(id: 3).translator_id
  end

  def test_set_translator_explains_an_unsuitable_user
    assert_equal ['Translator must be a member of the project'],
                 mutate('phraseSetTranslator', 'userId: "gid://example/User/3"')['errors']
    assert_equal ['Translator does not exist'],
                 mutate('phraseSetTranslator', 'userId: "gid://example/User/9"')['errors']
  end

  def test_only_a_maintainer_deletes
    assert_nil mutate('phraseDelete', '')
    assert_empty mutate('phraseDelete', '', as: 'maintainer-1')['errors']
    assert_nil Phrase.find_by(id: 3)
  end

  def test_a_missing_phrase_looks_like_a_forbidden_one
    forbidden, missing = [PHRASE, 'gid://example/Phrase/9'].map do |id|
      post_graphql(%(mutation { phraseDelete(input: { id: "#{id}" }) { errors } }))
    end

    assert_equal forbidden, missing
  end

  private

  def project(selection, as: nil)
    post_graphql(%({ project(fullPath: "acme/storefront") { #{selection} } }), as: as)
  end

  def keys(arguments, as: nil)
    project("phrases(#{arguments}) { nodes { key } }", as: as)
      .dig('data', 'project', 'phrases', 'nodes').map { |node| node['key'] }
  end

  def mutate(field, input, as: 'translator-1')
    post_graphql(%(mutation { #{field}(input: { id: "#{PHRASE}" #{input} }) { errors } }), as: as)
      .dig('data', field)
  end
end
