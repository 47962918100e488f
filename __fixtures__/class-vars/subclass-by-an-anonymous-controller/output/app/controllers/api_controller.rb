class ApiController
  @keys = []

  class << self
    protected

    def keys
      defined?(@keys) ? @keys : superclass.keys
    end
  end

  def self.allow_key(key) = keys << key
end
