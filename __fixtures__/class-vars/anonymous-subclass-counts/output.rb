class Store
  @mode = :slow

  class << self
    protected

    attr_writer :mode
  end

  def self.mode = equal?(Store) ? @mode : Store.mode
  def self.fast! = Store.mode = :fast
end

Cached = Class.new(Store)
