class Box
  def initialize
    @t = Thread.new { sleep 0.1; 4 }
  end

  def answer
    @answer ||= @t.join(0)&.value
  end
end
