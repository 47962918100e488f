module App
  class Config
    attr_accessor :url
  end
  def self.config = @config ||= Config.new
  def self.host = @host ||= config.url&.upcase
end
