class PortTest < Test::Unit::TestCase
  @port = 19_880

  class << self
    protected

    attr_accessor :port
  end

  def self.next_port = PortTest.port += 1

  sub_test_case "HTTPS" do
    puts next_port
  end
end
