class Fee
  def initialize(rows)
    @rows = rows
  end

  def top
    @top ||= T.let(@rows.first, T.nilable(Integer))
  end
end
