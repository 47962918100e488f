class Box
  def initialize
    @c = OpenStruct.new
  end

  def answer
    @answer ||= @c.host&.to_s
  end

  def set(k, v)
    @c.send("#{k}=", v)
  end
end
