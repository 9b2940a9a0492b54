class PhrasebookSchema < GraphQL::Schema
  query Types::QueryType
  mutation Types::MutationType

  max_depth 15
  max_complexity 200
  default_max_page_size 100
end
