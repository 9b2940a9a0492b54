require 'graphql'
require 'json'

User = Struct.new(:name)
Phrase = Struct.new(:translator)
Project = Struct.new(:translators, :phrases)

# The pair is an object of its own, so its fields need nothing from above.
Membership = Struct.new(:project, :user) do
  def phrase_count
    project.phrases.count { |phrase| phrase.translator == user }
  end
end

class UserType < GraphQL::Schema::Object
  graphql_name 'User'

  field :name, String, null: true, description: 'Display name of the user'
end

class MembershipType < GraphQL::Schema::Object
  graphql_name 'Membership'

  field :user, UserType, null: true, description: 'User who is a member'
  field :phrase_count, Integer, null: true,
        description: 'Number of phrases that the member translates'
end

class ProjectType < GraphQL::Schema::Object
  graphql_name 'Project'

  field :memberships, [MembershipType], null: true,
        description: 'Memberships of the project'

  def memberships
    object.translators.map { |user| Membership.new(object, user) }
  end
end

class QueryType < GraphQL::Schema::Object
  graphql_name 'Query'

  field :projects, [ProjectType], null: true, description: 'All projects'

  def projects
    user = User.new('translator-1')
    [Project.new([user], [Phrase.new(user)]), Project.new([user], [])]
  end
end

class Schema < GraphQL::Schema
  query QueryType

  default_max_page_size 50
  max_depth 15
  max_complexity 500
end

puts JSON.pretty_generate(Schema.execute(<<~GRAPHQL).to_h)
  { projects { memberships { user { name } phraseCount } } }
GRAPHQL
