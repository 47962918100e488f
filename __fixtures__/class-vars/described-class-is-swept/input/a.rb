module Site
  @@hosts = []
  def self.add(x) = @@hosts << x
  def self.client = @client ||= Object.new
end
