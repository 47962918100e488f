class Reader
  def initialize(io); @io = io; end
  def done?
    @done ||= @io.eof?
  end
  def lines
    result = []
    result << @io.gets until done?
    result
  end
end
