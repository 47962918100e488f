class Report
  def self.rows = @rows ||= []
end
