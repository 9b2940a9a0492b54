require_relative 'test_helper'

class PhrasesTest < GraphqlTest
  QUERY = <<~GRAPHQL.freeze
    query phraseKeys($status: PhraseStatus) {
      project(fullPath: "acme/storefront") {
        phrases(status: $status, first: 10) { nodes { key } }
      }
    }
  GRAPHQL

  def test_lists_the_newest_phrase_first
    assert_equal %w[checkout.pay basket.empty basket.title],
                 keys(as: 'translator-1')
  end

  def test_filters_by_status
    assert_equal %w[basket.empty], keys(as: 'translator-1', status: 'DRAFT')
  end

  def test_hides_drafts_from_anonymous_users
    assert_equal %w[checkout.pay basket.title], keys(as: nil)
    assert_empty keys(as: nil, status: 'DRAFT')
  end

  private

  def keys(as:, **variables)
    response = post_graphql(QUERY, as: as, variables: variables)

    assert_nil response['errors']
    nodes = response.dig('data', 'project', 'phrases', 'nodes')
    nodes.map { |node| node['key'] }
  end
end
