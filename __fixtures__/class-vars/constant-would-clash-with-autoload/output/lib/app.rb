module App
  CLI = nil
  SHARED_API = "v1"
  private_constant :CLI, :SHARED_API
  def self.api = SHARED_API
  autoload :API, File.expand_path("app/api", __dir__)
end
