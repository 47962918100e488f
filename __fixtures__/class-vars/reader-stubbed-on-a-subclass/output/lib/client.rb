class Client
  module State
    class << self
      attr_accessor :hosts
    end
  end
  private_constant :State

  State.hosts = []
  def self.hosts
    State.hosts
  end
  def known?(host) = State.hosts.include?(host)
end
