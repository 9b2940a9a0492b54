require 'graphql'

#region input
class PhraseKeyInput < GraphQL::Schema::InputObject
  graphql_name 'PhraseKeyInput'
  description 'Place of a phrase in a project'

  argument :project_path, ID, description: 'Full path of the project'
  argument :key, String, description: 'Key of the phrase'
end
#endregion input

#region one-of
class PhraseLocatorInput < GraphQL::Schema::InputObject
  graphql_name 'PhraseLocatorInput'
  description 'One way to identify a phrase'
  one_of

  argument :id, ID, required: false, description: 'Global ID of the phrase'
  argument :by_key, PhraseKeyInput, required: false,
           description: 'Project and key of the phrase'
end

class QueryType < GraphQL::Schema::Object
  graphql_name 'Query'

  field :locate, String, null: true, description: 'Lookup that is made' do
    argument :phrase, PhraseLocatorInput, description: 'Phrase to look for'
  end

  def locate(phrase:)
    phrase.id ? "by ID #{phrase.id}" : "by key #{phrase.by_key.key}"
  end
end
#endregion one-of

class Schema < GraphQL::Schema
  query QueryType

  default_max_page_size 50
  max_depth 15
  max_complexity 500
end

id = 'id: "gid://example/Phrase/1"'
key = 'byKey: { projectPath: "acme/storefront", key: "basket.title" }'

[id, key, "#{id}, #{key}"].each do |input|
  response = Schema.execute("{ locate(phrase: { #{input} }) }").to_h
  puts response.dig('errors', 0, 'message') || response['data']['locate']
end
