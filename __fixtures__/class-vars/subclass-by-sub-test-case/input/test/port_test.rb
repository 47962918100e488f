class PortTest < Test::Unit::TestCase
  @@port = 19_880

  def self.next_port = @@port += 1

  sub_test_case "HTTPS" do
    puts next_port
  end
end
