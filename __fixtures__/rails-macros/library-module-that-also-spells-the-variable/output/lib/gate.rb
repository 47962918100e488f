module Gate
  singleton_class.attr_accessor :attempts
  @attempts = 3

  singleton_class.attr_reader :scopes
  @scopes = {}

  def self.scope(name) = @scopes[name] = @attempts
end
