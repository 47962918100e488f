class Version
  @bumped = {}

  class << self
    def bumped
      defined?(@bumped) ? @bumped : superclass.bumped
    end
  end

  def bump
    self.class.bumped[self] ||= begin
                                  segments = [1, 2]
                                  segments.sum
                                end
  end

  def reset
    self.class.bumped[self] = [1,
                               2]
  end
end
