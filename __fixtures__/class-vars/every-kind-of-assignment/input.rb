class State
  @@low, @@high = 1, 2
  @@flag = true
  @@error = nil

  def swap
    @@low, @@high = @@high, @@low
    @@flag &&= :set
    @@low *= 10
    [@@low, @@high, @@flag]
  end

  def attempt(limit = @@high)
    Integer("x")
  rescue ArgumentError => @@error
    [limit, @@error.class]
  end
end
