class Row
  module State
    class << self
      attr_accessor :limit
    end
  end
  private_constant :State

  State.limit = 1

  def self.limit
    State.limit
  end

  def limit
    State.limit
  end

  def initialize(fields)
    fields.each { |key, value| instance_variable_set("@#{key}", value) }
  end
end
