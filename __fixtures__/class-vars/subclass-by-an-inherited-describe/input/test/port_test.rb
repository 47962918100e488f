class PortTest < Case
  @@port = 19_880

  def self.next_port = @@port += 1

  with_tls { puts next_port }
end
