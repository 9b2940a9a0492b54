require 'graphql'
require 'batch_loader'

class PhraseType < GraphQL::Schema::Object
  graphql_name 'Phrase'

  field :lazy, String, null: true, description: 'Name of the translator'
  field :forced, String, null: true, description: 'Name of the translator'

  #region methods
  # Returns a lazy value. The block runs later, once for all the IDs.
  def lazy
    BatchLoader::GraphQL.for(object[:translator_id]).batch do |ids, loader|
      puts "  one query for the users #{ids}"
      ids.each { |id| loader.call(id, "translator-#{id}") }
    end
  end

  # `sync` runs the block now, before other phrases have added their IDs.
  def forced
    lazy.sync
  end
  #endregion methods
end

class QueryType < GraphQL::Schema::Object
  graphql_name 'Query'

  field :recent_phrases, [PhraseType], null: true,
        description: 'Phrases added lately'

  def recent_phrases
    [1, 2, 3].map { |id| { translator_id: id } }
  end
end

class Schema < GraphQL::Schema
  query QueryType
  lazy_resolve BatchLoader::GraphQL, :sync

  default_max_page_size 50
  max_depth 15
  max_complexity 500
end

%w[lazy forced].each do |field|
  puts field
  Schema.execute("{ recentPhrases { #{field} } }")
  BatchLoader::Executor.clear_current
end
