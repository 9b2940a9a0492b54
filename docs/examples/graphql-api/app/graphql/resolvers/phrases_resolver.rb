module Resolvers
  class PhrasesResolver < GraphQL::Schema::Resolver
    type Types::PhraseType.connection_type, null: true
    description 'Phrases of the project, newest first'

    argument :status, Types::PhraseStatusEnum, required: false,
             description: 'Status that the phrases must have'

    def ready?(status: nil)
      return [false, []] if status == :draft && !drafts_visible?

      super
    end

    def resolve(status: nil)
      phrases = object.phrases
      phrases = phrases.select { |one| one.status == status } if status
      phrases.sort_by { |phrase| [phrase.created_at, phrase.id] }.reverse
    end

    private

    def drafts_visible?
      Ability.allowed?(context[:current_user], :read_drafts, object)
    end
  end
end
