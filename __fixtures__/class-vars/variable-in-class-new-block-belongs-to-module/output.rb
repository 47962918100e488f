module App
  class << self
    attr_accessor :shared_n
  end

  Foo = Class.new do
    App.shared_n = 0
    def b = App.shared_n += 1
  end
  def self.n = @shared_n
end
