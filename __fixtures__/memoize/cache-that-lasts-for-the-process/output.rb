require "singleton"

class Harbour
  PORTS = {}

  def self.main = @main ||= Port.find_by(kind: "main")
  def self.notice = @notice ||= File.readlines("NOTICE").first
  def self.tracing? = defined?(@tracing) ? @tracing : (@tracing = ENV.key?("TRACE"))
  def port(name) = PORTS[name] ||= Port.find_by(name: name)
  def dock = defined?(@dock) ? @dock : (@dock = Dock.find_by(kind: "main"))
end

module Fleet
  module_function

  def flagship = @flagship ||= Ship.first
end

class Office
  include Singleton

  def boss = @boss ||= User.where(role: "boss").first
end
