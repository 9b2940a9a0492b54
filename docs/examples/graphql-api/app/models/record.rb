# Stands in for a database: each subclass keeps its records in an array.
class Record
  class << self
    def rows
      @rows ||= []
    end

    def all
      Relation.new(rows)
    end

    def where(...)
      all.where(...)
    end

    def find_by(...)
      all.find_by(...)
    end

    def create(**attributes)
      new.tap { |record| record.update(**attributes) }
    end

    def next_id
      @last_id = @last_id.to_i + 1
    end

    def reset
      @rows = @last_id = nil
    end
  end

  attr_reader :id, :errors

  # Saves the changes if they are valid. If not, changes nothing and fills `errors`.
  def update(**changes)
    @errors = dup.assign(changes).problems
    return false if errors.any?

    assign(changes)
    self.class.rows << self unless id
    @id ||= self.class.next_id
    true
  end

  def delete
    self.class.rows.delete(self)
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
