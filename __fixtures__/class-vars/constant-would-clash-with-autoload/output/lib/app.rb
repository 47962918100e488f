module App
  CLI = nil
  @api = "v1"
  private_constant :CLI
  def self.api = @api
  autoload :API, File.expand_path("app/api", __dir__)
end
