class A
  class << self
    @@started = Time.at(0)
    @@n = Integer("1")
    def b = @@n += 1
    def s = @@started.to_i
  end
  def n = [@@n, @@started.to_i]
end
