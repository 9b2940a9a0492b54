require 'json'
require 'time'

module Connections
  # Pages a relation by creation time and ID, newest first.
  class KeysetConnection < GraphQL::Pagination::Connection
    # graphql-ruby calls these two setters with the client's cursors.
    def after_value=(cursor)
      super
      @after_position = after && position_in(after)
    end

    def before_value=(cursor)
      super
      @before_position = before && position_in(before)
    end

    # `first` and `last` are already capped at the maximum page size.
    def nodes
      @nodes ||= begin
        rows = items.reorder(created_at: :desc, id: :desc)
        rows = rows.older_than(*@after_position) if @after_position
        rows = rows.newer_than(*@before_position) if @before_position
        rows = rows.first(first) if first
        last ? rows.last(last) : rows
      end
    end

    def has_next_page
      nodes.any? && items.older_than(*position_of(nodes.last)).exists?
    end

    def has_previous_page
      nodes.any? && items.newer_than(*position_of(nodes.first)).exists?
    end

    def cursor_for(row)
      encode(JSON.generate([row.created_at.getutc.iso8601(6), row.id]))
    end

    private

    def position_of(row)
      [row.created_at, row.id]
    end

    def position_in(cursor)
      JSON.parse(decode(cursor)) => [String => time, Integer => id]
      [Time.iso8601(time), id]
    rescue ArgumentError, JSON::ParserError, NoMatchingPatternError,
           GraphQL::ExecutionError
      raise GraphQL::ExecutionError, "Invalid cursor: #{cursor}"
    end
  end
end
