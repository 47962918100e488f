class Client
  module State
    class << self
      attr_accessor :timeout
    end
  end
  private_constant :State

  def self.timeout
    State.timeout
  end

  def self.timeout=(value)
    State.timeout = value
  end

  def timeout
    State.timeout
  end

  def timeout=(value)
    State.timeout = value
  end

  def initialize(options)
    options.each do |key, value|
      setter = "#{key}="
      send(setter, value) if respond_to?(setter)
    end
  end
end
