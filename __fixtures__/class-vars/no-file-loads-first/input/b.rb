class Tally
  def clear = @@seen = false
  def seen? = @@seen
end
