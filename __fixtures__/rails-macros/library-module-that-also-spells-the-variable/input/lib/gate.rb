module Gate
  mattr_accessor :attempts
  @@attempts = 3

  mattr_reader :scopes
  @@scopes = {}

  def self.scope(name) = @@scopes[name] = @@attempts
end
