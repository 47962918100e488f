class A
  def initialize(s) = @s = s
  def top
    @top ||= begin
      return :none if @s.empty?
      @s.find { |x| x > 9 }
    end
  end
end
