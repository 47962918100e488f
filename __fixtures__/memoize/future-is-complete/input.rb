class Box
  def initialize
    @f = Concurrent::Future.execute { sleep 0.1; 3 }
  end

  def answer
    @answer ||= @f.complete?
  end
end
