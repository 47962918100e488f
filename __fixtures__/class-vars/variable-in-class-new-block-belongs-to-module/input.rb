module App
  Foo = Class.new do
    @@n = 0
    def b = @@n += 1
  end
  def self.n = @@n
end
