module Sources
  class RecordById < GraphQL::Dataloader::Source
    def initialize(model)
      super()
      @model = model
    end

    # Gets every ID that was asked for, and answers in the same order.
    def fetch(ids)
      records = @model.all.select { |record| ids.include?(record.id) }
      records.to_h { |record| [record.id, record] }.values_at(*ids)
    end
  end
end
