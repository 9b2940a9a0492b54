class Project < Record
  attr_accessor :full_path, :visibility, :maintainer, :translators, :translator_id,
                :webhook_url, :glossary

  def member?(user)
    user == maintainer || translators.include?(user)
  end

  def phrases
    Phrase.where(project: self)
  end

  def add_phrase(key:, text:)
    Phrase.create(project: self, key: key, text: text, translator_id: translator_id)
  end

  def word_count
    phrases.sum { |phrase| phrase.text.split.size }
  end

  protected

  def problems
    outsider = translator_id && !member?(User.find_by(id: translator_id))
    outsider ? ['Translator must be a member of the project'] : []
  end
end
