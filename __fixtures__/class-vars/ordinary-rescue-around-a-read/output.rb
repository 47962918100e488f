class Db
  def self.connect = @conn = "c"
  def self.query
    @conn.upcase
  rescue => e
    e.message
  end
end
