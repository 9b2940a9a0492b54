module Types
  module AssignableInterface
    include BaseInterface

    graphql_name 'Assignable'
    description 'Object that can be handed to a translator'

    field :id, GraphQL::Types::ID, null: false,
          description: 'Global ID of the object'
    field :translator, UserType, null: true,
          description: 'User who is assigned to translate'

    definition_methods do
      def resolve_type(record, _context)
        record.is_a?(Project) ? ProjectType : PhraseType
      end
    end

    def translator
      return unless object.translator_id

      dataloader.with(Sources::RecordById, User).load(object.translator_id)
    end
  end
end
