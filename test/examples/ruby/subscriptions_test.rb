require_relative 'support'

class SubscriptionsTest < ExampleTest
  ID = 'gid://example/Phrase/3'.freeze

  def setup
    super
    @channel = []
    TranslationsSchema.subscriptions.subscribers.clear
  end

  def test_a_subscriber_gets_each_saved_change
    subscribe(ID)
    update('text: "Pay"')
    update('text: " "')

    assert_equal [{ 'data' => { 'phraseUpdated' => { 'text' => 'Pay' } } }], @channel
  end

  def test_a_forbidden_phrase_looks_like_a_missing_one
    draft, missing = [2, 9].map { |number| subscribe("gid://example/Phrase/#{number}") }

    assert_equal missing, draft
    assert_match(/may not read/, draft.dig('errors', 0, 'message'))
    assert_empty TranslationsSchema.subscriptions.subscribers
  end

  def test_a_subscriber_who_loses_access_is_unsubscribed
    subscribe(ID)
    update('text: "Secret", status: DRAFT')

    refute_includes @channel.inspect, 'Secret'
    assert_empty TranslationsSchema.subscriptions.subscribers
  end

  def test_the_check_of_the_type_alone_would_still_announce_each_change
    subscription = Subscriptions::PhraseUpdated
    check = subscription.instance_method(:authorized?)
    subscription.remove_method(:authorized?)
    subscribe(ID)
    update('status: DRAFT')

    assert_equal [{ 'data' => { 'phraseUpdated' => nil } }], @channel
  ensure
    subscription.define_method(:authorized?, check)
  end

  def test_a_trigger_with_a_database_key_reaches_nobody
    subscribe(ID)
    TranslationsSchema.subscriptions.trigger(:phrase_updated, { id: '3' }, Phrase.find_by(id: 3))

    assert_empty @channel
  end

  private

  def subscribe(id)
    TranslationsSchema.execute(%(subscription { phraseUpdated(id: "#{id}") { text } }),
                               context: { current_user: nil, channel: @channel }).to_h
  end

  def update(input)
    response = post_graphql(%(mutation { phraseUpdate(input: { id: "#{ID}" #{input} }) { errors } }),
                            as: 'translator-1')

    assert_nil response['errors']
  end
end
