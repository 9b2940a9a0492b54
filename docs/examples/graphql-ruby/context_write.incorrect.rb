require 'graphql'

class PhraseSource < GraphQL::Dataloader::Source
  def fetch(keys)
    keys.map { |key| { key: key } }
  end
end

class PhraseType < GraphQL::Schema::Object
  graphql_name 'Phrase'

  field :project_path, ID, null: true,
        description: 'Full path of the enclosing project'

  def project_path
    context[:project][:full_path]
  end
end

class ProjectType < GraphQL::Schema::Object
  graphql_name 'Project'

  field :full_path, ID, null: false, description: 'Full path of the project'
  field :featured_phrase, PhraseType, null: true,
        description: 'Phrase to show first'

  def featured_phrase
    context[:project] = object
    dataloader.with(PhraseSource).load(object[:featured_key])
  end
end

class QueryType < GraphQL::Schema::Object
  graphql_name 'Query'

  field :projects, [ProjectType], null: true, description: 'All projects'

  def projects
    [{ full_path: 'acme/storefront', featured_key: 'basket.title' },
     { full_path: 'acme/payroll', featured_key: 'salary.title' }]
  end
end

class Schema < GraphQL::Schema
  query QueryType
  use GraphQL::Dataloader

  default_max_page_size 50
  max_depth 15
  max_complexity 500
end

result = Schema.execute(<<~GRAPHQL)
  { projects { fullPath featuredPhrase { projectPath } } }
GRAPHQL

result.dig('data', 'projects').each do |project|
  path = project.dig('featuredPhrase', 'projectPath')
  puts "The phrase of #{project['fullPath']} says that it is in #{path}"
end
