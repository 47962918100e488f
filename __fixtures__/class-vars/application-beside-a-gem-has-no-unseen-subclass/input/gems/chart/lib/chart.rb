class Chart
  def self.rows = @@rows ||= []
end
