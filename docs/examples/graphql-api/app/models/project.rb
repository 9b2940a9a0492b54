class Project < Record
  attr_accessor :full_path, :visibility, :maintainer, :translators, :webhook_url, :glossary

  def member?(user)
    user == maintainer || translators.include?(user)
  end

  def phrases
    Phrase.where(project: self)
  end

  def word_count
    phrases.sum { |phrase| phrase.text.split.size }
  end
end
