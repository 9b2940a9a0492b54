require_relative 'test_helper'

class PhraseUpdateTest < GraphqlTest
  MUTATION = <<~GRAPHQL.freeze
    mutation updateText($id: ID!, $text: String) {
      phraseUpdate(input: { id: $id, text: $text }) {
        phrase { text }
        errors
      }
    }
  GRAPHQL

  def test_saves_the_text
    response = update('Your bag', as: 'translator-1')

    assert_nil response['errors']
    assert_empty response.dig('data', 'phraseUpdate', 'errors')
    assert_equal 'Your bag', phrase.text
  end

  def test_explains_a_blank_text_and_returns_the_stored_one
    payload = update(' ', as: 'translator-1').dig('data', 'phraseUpdate')

    assert_equal ['Text cannot be blank'], payload['errors']
    assert_equal 'Your basket', payload.dig('phrase', 'text')
  end

  def test_refuses_an_outsider
    response = update('Your bag', as: 'outsider-1')

    assert_equal Mutations::BaseMutation::NOT_AVAILABLE,
                 response.dig('errors', 0, 'message')
    assert_equal 'Your basket', phrase.text
  end

  private

  def phrase
    Phrase.find_by(key: 'basket.title')
  end

  def update(text, as:)
    variables = { id: GlobalId.for(phrase), text: text }
    post_graphql(MUTATION, as: as, variables: variables)
  end
end
