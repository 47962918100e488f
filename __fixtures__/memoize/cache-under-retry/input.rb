class A
  def initialize(s) = @s = s
  def v
    tries = 0
    begin
      tries += 1
      @v ||= @s[tries]
      raise "none" unless @v
    rescue RuntimeError
      retry if tries < 3
    end
    @v
  end
end
