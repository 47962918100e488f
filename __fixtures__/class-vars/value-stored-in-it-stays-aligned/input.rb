class Version
  @@bumped = {}

  def bump
    @@bumped[self] ||= begin
                         segments = [1, 2]
                         segments.sum
                       end
  end

  def reset
    @@bumped[self] = [1,
                      2]
  end
end
