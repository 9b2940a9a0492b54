# Formats a phrase for display: in the API, in an email or on a web page.
class PhrasePresenter
  PREVIEW_LENGTH = 12

  def initialize(phrase)
    @phrase = phrase
  end

  def preview
    text = @phrase.text
    text.size > PREVIEW_LENGTH ? "#{text[0, PREVIEW_LENGTH]}…" : text
  end
end
