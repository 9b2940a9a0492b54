module Types
  class BaseObject < GraphQL::Schema::Object
    field_class BaseField
    connection_type_class BaseConnection

    def id
      GlobalId.for(object)
    end
  end
end
