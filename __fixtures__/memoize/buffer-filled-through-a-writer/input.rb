class Box
  def initialize
    @buf = +''
    @csv = CSV.new(@buf)
  end

  def answer
    @answer ||= @buf.lines.first
  end

  def add(r)
    @csv << r
  end
end
