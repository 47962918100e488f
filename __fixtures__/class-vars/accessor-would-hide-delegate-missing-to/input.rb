require "active_support/all"
class Stats
  @@total = 0
  class << self
    delegate_missing_to :new
  end
  def add(n) = @@total += n
  def total = "total #{@@total}"
end
