class Client
  @@conn = nil
  def self.conn = @@conn
  def connect = @@conn = :open
end
