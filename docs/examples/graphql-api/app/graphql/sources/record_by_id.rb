module Sources
  class RecordById < GraphQL::Dataloader::Source
    def initialize(model)
      super()
      @model = model
    end

    # Gets every ID that was asked for, and answers in the same order.
    def fetch(ids)
      records = @model.where(id: ids)
      records.to_h { |record| [record.id, record] }.values_at(*ids)
    end
  end
end
