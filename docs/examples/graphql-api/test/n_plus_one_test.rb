require_relative 'test_helper'

class NPlusOneTest < GraphqlTest
  QUERY = <<~GRAPHQL.freeze
    query phraseTranslators {
      project(fullPath: "acme/storefront") {
        phrases(first: 20) { nodes { key translator { name } } }
      }
    }
  GRAPHQL

  def test_more_phrases_need_no_more_database_queries
    baseline = count_queries

    # A different translator, so that no cache can hide an extra query.
    project = Project.find_by(full_path: 'acme/storefront')
    phrase = project.add_phrase(key: 'basket.total', text: 'Total')
    phrase.update(translator_id: project.maintainer.id)

    assert_equal baseline, count_queries
  end

  private

  def count_queries
    Relation.query_count = 0
    assert_nil post_graphql(QUERY, as: 'translator-1')['errors']
    Relation.query_count
  end
end
