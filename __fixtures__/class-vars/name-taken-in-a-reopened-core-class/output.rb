class Time
  @class_now = nil

  class << self
    def class_now
      defined?(@class_now) ? @class_now : superclass.class_now
    end
  end

  def self.travel(time)
    @class_now = time
  end
  def past? = self < (self.class.class_now || Time.at(100))
end
