class Sieve
  def initialize
    @even = []
  end

  def even?(n)
    @even[n] ||= n.even?
  end
end
