# Stands in for a database: each subclass keeps its records in an array.
class Record
  class << self
    def all
      @all ||= []
    end

    def where(**attributes)
      all.select { |record| attributes.all? { |name, value| record.public_send(name) == value } }
    end

    def find_by(**attributes)
      where(**attributes).first
    end

    def create(**attributes)
      new.tap { |record| record.update(**attributes) }
    end

    def next_id
      @last_id = @last_id.to_i + 1
    end

    def reset
      @all = @last_id = nil
    end
  end

  attr_reader :id, :errors

  # Saves the changes if they are valid. If not, changes nothing and fills `errors`.
  def update(**changes)
    @errors = dup.assign(changes).problems
    return false if errors.any?

    assign(changes)
    self.class.all << self unless id
    @id ||= self.class.next_id
    true
  end

  def delete
    self.class.all.delete(self)
  end

  protected

  def assign(changes)
    changes.each { |name, value| public_send("#{name}=", value) }
    self
  end

  def problems
    []
  end
end
