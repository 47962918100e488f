class PortTest < Case
  @port = 19_880

  class << self
    protected

    attr_accessor :port
  end

  def self.next_port = PortTest.port += 1

  with_tls { puts next_port }
end
