module App
  @@cli = nil
  @@api = "v1"
  def self.api = @@api
  autoload :API, File.expand_path("app/api", __dir__)
end
