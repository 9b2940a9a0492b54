require 'graphql'
require 'json'

Project = Struct.new(:full_path, :phrases)
Phrase = Struct.new(:key)

class PhraseType < GraphQL::Schema::Object
  graphql_name 'Phrase'

  field :parent_class, String, null: true, extras: [:parent],
        description: 'Ruby class of the object one level up'
  field :project_path, ID, null: true,
        description: 'Full path of the enclosing project'

  def parent_class(parent:)
    parent.class.name
  end

  def project_path
    context[:project]&.full_path
  end
end

class ProjectType < GraphQL::Schema::Object
  graphql_name 'Project'

  field :phrases, PhraseType.connection_type, null: true,
        description: 'Phrases of the project'

  def phrases
    context.scoped_set!(:project, object)
    object.phrases
  end
end

class QueryType < GraphQL::Schema::Object
  graphql_name 'Query'

  field :projects, [ProjectType], null: true, description: 'All projects'

  def projects
    [Project.new('acme/storefront', [Phrase.new('basket.title')])]
  end
end

class Schema < GraphQL::Schema
  query QueryType

  default_max_page_size 50
  max_depth 15
  max_complexity 500
end

puts JSON.pretty_generate(Schema.execute(<<~GRAPHQL).to_h)
  { projects { phrases { nodes { parentClass projectPath } } } }
GRAPHQL
