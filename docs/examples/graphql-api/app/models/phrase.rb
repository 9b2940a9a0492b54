class Phrase < Record
  attr_accessor :project, :key, :text, :status, :translator_id, :created_at

  def initialize
    super
    @status = :missing
    @created_at = Time.now
  end

  protected

  def problems
    [
      ("Text can't be blank" if text.to_s.strip.empty?),
      ('Key is already used in this project' if key_taken?),
      ('Translator must be a member of the project' if outside_translator?)
    ].compact
  end

  private

  def key_taken?
    project.phrases.any? { |other| other.key == key && other.id != id }
  end

  def outside_translator?
    translator_id && !project.member?(User.find_by(id: translator_id))
  end
end
