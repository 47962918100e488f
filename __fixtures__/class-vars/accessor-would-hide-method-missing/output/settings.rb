class Settings
  module State
    class << self
      attr_accessor :config
    end
  end
  private_constant :State

  def self.instance = (@instance ||= new)
  def self.method_missing(name, *args) = instance.public_send(name, *args)
  def self.respond_to_missing?(*) = true
  def config
    State.config ||= { host: "localhost" }
  end
end
