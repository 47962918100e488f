class Report
  def self.start = @@rows = []
  def self.sized? = defined?(@@rows.size)
end
