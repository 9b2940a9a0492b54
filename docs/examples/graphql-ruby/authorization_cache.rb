require 'graphql'

module Ability
  def self.allowed?(_user, ability, project)
    puts "asking the policy about #{ability} on #{project}"
    true
  end
end

#region cache
class RequestContext < GraphQL::Query::Context
  def can?(ability, subject)
    # A mutation can change who may do what.
    @answers = {} if @answers.nil? || query.mutation?

    @answers.fetch([ability, subject]) do |key|
      user = self[:current_user]
      @answers[key] = Ability.allowed?(user, ability, subject)
    end
  end
end

class PhraseType < GraphQL::Schema::Object
  graphql_name 'Phrase'

  field :key, String, null: false,
        description: 'Key by which code refers to the phrase'

  def self.authorized?(phrase, context)
    super && context.can?(:read_project, phrase[:project])
  end
end
#endregion cache

class QueryType < GraphQL::Schema::Object
  graphql_name 'Query'

  field :recent_phrases, [PhraseType], null: true,
        description: 'Phrases added lately'

  def recent_phrases
    Array.new(100) { |n| { key: "key.#{n}", project: 'acme/storefront' } }
  end
end

class Schema < GraphQL::Schema
  query QueryType
  context_class RequestContext

  default_max_page_size 50
  max_depth 15
  max_complexity 500
end

result = Schema.execute('{ recentPhrases { key } }')
puts "#{result.dig('data', 'recentPhrases').size} phrases returned"
