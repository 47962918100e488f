class Report
  def initialize(rows)
    @rows = rows
  end

  def top
    @top ||= begin
      return if @rows.empty?

      @rows.first
    ensure
      raise ArgumentError, "no rows" if @rows.empty?
    end
  end
end
