class Report
  def fetch_rows
    @rows = [1]
  end

  def fetched?
    @fetched ||= !!defined?(@rows)
  end
end
