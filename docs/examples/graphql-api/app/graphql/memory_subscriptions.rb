# Stands in for Action Cable. Each update is appended to the subscriber's `context[:channel]`.
class MemorySubscriptions < GraphQL::Subscriptions
  Subscriber = Struct.new(:topics, :request)

  def write_subscription(query, events)
    # An HTTP request has no channel on which an update could arrive.
    return unless query.context[:channel]

    request = { query_string: query.query_string, variables: query.provided_variables,
                operation_name: query.operation_name,
                context: query.context.to_h.slice(:current_user, :channel) }
    subscribers[build_id] = Subscriber.new(events.map(&:topic), request)
  end

  def execute_all(event, object)
    subscribers.select { |_id, subscriber| subscriber.topics.include?(event.topic) }
               .each_key { |id| execute(id, event, object) }
  end

  def read_subscription(id)
    request = subscribers.fetch(id).request
    request.merge(context: request[:context].dup)
  end

  def deliver(id, result)
    subscribers.fetch(id).request.dig(:context, :channel) << result.to_h
  end

  def delete_subscription(id)
    subscribers.delete(id)
  end

  def subscribers
    @subscribers ||= {}
  end
end
