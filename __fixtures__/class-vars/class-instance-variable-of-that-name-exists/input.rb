class Table
  @rows = [:own]
  @@rows = 0

  def self.own = @rows
  def add = @@rows += 1
end
