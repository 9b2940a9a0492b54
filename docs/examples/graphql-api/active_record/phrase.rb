class Phrase < ActiveRecord::Base
  scope :older_than, lambda { |created_at, id|
    where('(phrases.created_at, phrases.id) < (?, ?)', created_at, id)
  }
  scope :newer_than, lambda { |created_at, id|
    where('(phrases.created_at, phrases.id) > (?, ?)', created_at, id)
  }
end
