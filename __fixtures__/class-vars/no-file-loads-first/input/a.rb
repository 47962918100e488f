class Tally
  def mark = @@seen = true
end
