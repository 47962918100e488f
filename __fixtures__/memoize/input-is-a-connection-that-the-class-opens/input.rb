class A
  def initialize(conn)
    @conn = conn
  end
  def version
    @version ||= @conn.info&.fetch(:v)
  end
  def start = @conn.connect
end
