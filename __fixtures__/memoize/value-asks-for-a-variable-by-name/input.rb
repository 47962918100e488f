class Report
  def fetch_rows
    @rows = [1]
  end

  def fetched?
    @fetched ||= instance_variable_defined?(:@rows)
  end
end
