# Every event that the application sends to subscribers.
module Triggers
  def self.phrase_updated(phrase)
    arguments = { id: GlobalId.for(phrase) }
    TranslationsSchema.subscriptions
                      .trigger(:phrase_updated, arguments, phrase)
  end
end
