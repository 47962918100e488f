class Row
  cattr_reader :limit, default: 1

  def initialize(fields)
    fields.each { |key, value| instance_variable_set("@#{key}", value) }
  end
end
