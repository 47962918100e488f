class Box
  def initialize
    @ok = [1]
    @bad = [1]
  end

  def answer
    @answer ||= @bad.empty?
  end

  def reset
    [@ok, @bad].each(&:clear)
  end
end
