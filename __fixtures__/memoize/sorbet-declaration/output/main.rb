class Fee
  def initialize(rows)
    @rows = rows
  end

  def top
    return @top if defined?(@top)

    @top = T.let(@rows.first, T.nilable(Integer))
  end
end
