module Site
  module State
    class << self
      attr_accessor :hosts
    end
  end
  private_constant :State

  State.hosts = []
  def self.add(x) = State.hosts << x
  def self.client = @client ||= Object.new
end
