module Types
  class PhraseStatusEnum < BaseEnum
    graphql_name 'PhraseStatus'

    value 'MISSING', value: :missing,
          description: 'No translation exists yet'
    value 'DRAFT', value: :draft, description: 'Translation awaits review'
    value 'APPROVED', value: :approved,
          description: 'Translation is ready to ship'
  end
end
