require 'graphql'
require_relative '../models/project'
require_relative 'types/phrase_type'
require_relative 'types/project_type'
require_relative 'types/query_type'
require_relative 'mutations/phrase_create'
require_relative 'types/mutation_type'

class AppSchema < GraphQL::Schema
  query Types::QueryType
  mutation Types::MutationType

  # Without limits, one query can ask for any amount of work.
  default_max_page_size 50
  max_depth 15
  max_complexity 500
end
