require 'graphql'
require 'json'

#region type
class UserErrorType < GraphQL::Schema::Object
  graphql_name 'UserError'

  field :message, String, null: false, description: 'Text to show the user'
  field :path, [String], null: true,
        description: 'Argument at fault, or null if no single one is'
end
#endregion type

class LanguageCreate < GraphQL::Schema::Mutation
  graphql_name 'LanguageCreate'
  description 'Adds a language to a project'

  argument :project_path, ID, description: 'Full path of the project'
  argument :code, String, description: 'Code of the language'

  field :errors, [UserErrorType], null: false,
        description: 'Problems that the user can fix'

  #region checks
  # Needs no record, so it runs before anything is loaded.
  def ready?(**)
    unless context[:current_user]
      raise GraphQL::ExecutionError, 'Sign in first'
    end

    super
  end

  def authorized?(project_path:, **)
    unless context[:current_user][:maintains].include?(project_path)
      raise GraphQL::ExecutionError, 'Project not available'
    end

    super
  end
  #endregion checks

  #region resolve
  def resolve(code:, **)
    return { errors: [] } if code.match?(/\A[a-z]{2}\z/)

    { errors: [{ path: ['code'], message: 'Use two lowercase letters' }] }
  end
  #endregion resolve
end

class MutationType < GraphQL::Schema::Object
  graphql_name 'Mutation'

  field :language_create, mutation: LanguageCreate
end

class Schema < GraphQL::Schema
  mutation MutationType

  default_max_page_size 50
  max_depth 15
  max_complexity 500
end

MUTATION = <<~GRAPHQL.freeze
  mutation createLanguage {
    languageCreate(projectPath: "acme/storefront", code: "German") {
      errors { path message }
    }
  }
GRAPHQL

{
  anonymous: nil,
  outsider: { maintains: [] },
  maintainer: { maintains: ['acme/storefront'] }
}.each do |label, user|
  response = Schema.execute(MUTATION, context: { current_user: user }).to_h
  payload = response.dig('data', 'languageCreate')
  puts "#{label}:"
  puts "  #{response.dig('errors', 0, 'message') || JSON.generate(payload)}"
end
