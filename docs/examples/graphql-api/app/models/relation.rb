# Stands in for an Active Record relation. Reading one counts as a query.
class Relation
  include Enumerable

  class << self
    attr_accessor :query_count
  end
  self.query_count = 0

  def initialize(rows)
    @rows = rows
  end

  def each(&)
    Relation.query_count += 1
    @rows.each(&)
  end

  # An array of values matches any one of them.
  def where(**conditions)
    narrow do |row|
      conditions.all? { |name, value| [value].flatten.include?(row.public_send(name)) }
    end
  end

  def find_by(**conditions)
    where(**conditions).first
  end

  def reorder(**directions)
    Relation.new(@rows.sort { |one, other| compare(one, other, directions) })
  end

  def older_than(created_at, id)
    narrow { |row| ([row.created_at, row.id] <=> [created_at, id]).negative? }
  end

  def newer_than(created_at, id)
    narrow { |row| ([row.created_at, row.id] <=> [created_at, id]).positive? }
  end

  def last(count)
    to_a.last(count)
  end

  def exists?
    any?
  end

  private

  def narrow(&)
    Relation.new(@rows.select(&))
  end

  def compare(one, other, directions)
    results = directions.map do |name, direction|
      (one.public_send(name) <=> other.public_send(name)) * (direction == :desc ? -1 : 1)
    end
    results.find(&:nonzero?) || 0
  end
end
