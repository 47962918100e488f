class ApiController
  @@keys = []
  def self.allow_key(key) = @@keys << key
end
