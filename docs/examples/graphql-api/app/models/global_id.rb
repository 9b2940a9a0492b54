module GlobalId
  def self.for(record)
    "gid://example/#{record.class.name}/#{record.id}"
  end

  # Returns nil unless the ID names an existing record of this model.
  def self.find(global_id, model)
    number = global_id[%r{\Agid://example/#{model.name}/(\d+)\z}, 1]
    model.find_by(id: number.to_i) if number
  end
end
