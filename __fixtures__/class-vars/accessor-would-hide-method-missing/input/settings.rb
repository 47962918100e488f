class Settings
  def self.instance = (@instance ||= new)
  def self.method_missing(name, *args) = instance.public_send(name, *args)
  def self.respond_to_missing?(*) = true
  def config
    @@config ||= { host: "localhost" }
  end
end
