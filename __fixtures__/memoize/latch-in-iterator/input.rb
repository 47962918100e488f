class A
  def initialize(r) = @r = r
  def scan
    @r.each { |x| @seen ||= x > 1 }
    @seen
  end
end
