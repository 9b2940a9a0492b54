class Phrase < Record
  attr_accessor :project, :key, :text, :status, :translator_id, :created_at

  def initialize
    super
    @status = :missing
    # A database keeps microseconds, and so does a cursor.
    @created_at = Time.now.floor(6)
  end

  def approved?
    status == :approved
  end

  protected

  def problems
    [
      ('Key cannot be blank' if key.to_s.strip.empty?),
      ('Key is already in use' if key_taken?),
      ('Text cannot be blank' if text.to_s.strip.empty?),
      ('Translator must be a member of the project' if outside_translator?)
    ].compact
  end

  private

  def key_taken?
    project.phrases.where(key: key).any? { |other| other.id != id }
  end

  def outside_translator?
    translator_id && !project.member?(User.find_by(id: translator_id))
  end
end
