class Time
  @@now = nil
  def self.travel(time)
    @@now = time
  end
  def past? = self < (@@now || Time.at(100))
end
