class Db
  class << self
    protected

    attr_accessor :conn
  end

  def self.connect = Db.conn = "c"
  def self.query
    Db.conn.upcase
  rescue => e
    e.message
  end
end
