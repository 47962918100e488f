class A
  STARTED = Time.at(0)
  private_constant :STARTED

  class << self
    attr_accessor :n

    A.n = Integer("1")
    def b = @n += 1
    def s = STARTED.to_i
  end
  def n = [A.n, STARTED.to_i]
end
