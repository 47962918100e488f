class Client
  @@hosts = []
  def self.hosts
    @@hosts
  end
  def known?(host) = @@hosts.include?(host)
end
