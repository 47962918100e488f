class A
  def top
    return @top if defined?(@top)

    @top = begin
      best = nil
      [1].each { |x| best = x if x > 1 }
      best
    end
  end
end
