# Keeps the data in memory, so that the tutorial needs no database.
class Project
  Phrase = Struct.new(:id, :key, :text)

  attr_reader :id, :phrases

  def self.find_by_path(path)
    STOREFRONT if path == 'acme/storefront'
  end

  def initialize(id, texts)
    @id = id
    @phrases = []
    texts.each { |key, text| add_phrase(key, text) }
  end

  def problems_with(key, text)
    problems = []
    problems << 'Key cannot be blank' if key.strip.empty?
    problems << 'Key is already in use' if phrases.any? { |p| p.key == key }
    problems << 'Text cannot be blank' if text.strip.empty?
    problems
  end

  # The newest phrase comes first.
  def add_phrase(key, text)
    phrase = Phrase.new("gid://example/Phrase/#{phrases.size + 1}", key, text)
    phrases.unshift(phrase)
    phrase
  end

  STOREFRONT = new(
    'gid://example/Project/1',
    'home' => 'Home', 'search' => 'Search', 'cart' => 'Your cart',
    'pay' => 'Pay now', 'thanks' => 'Thank you'
  )
end
