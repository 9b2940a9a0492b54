module Types
  class PhraseSortEnum < BaseEnum
    graphql_name 'PhraseSort'
    description 'Values for sorting phrases'

    value 'KEY_ASC', value: { key: :asc }, description: 'By key, A to Z'
    value 'KEY_DESC', value: { key: :desc }, description: 'By key, Z to A'
  end
end
