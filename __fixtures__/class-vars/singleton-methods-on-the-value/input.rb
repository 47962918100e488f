class A
  @@o = Object.new
  def @@o.hi = 1
  class << @@o
    def ho = 2
  end
  def x = [@@o.hi, @@o.ho]
end
