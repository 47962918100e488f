class A
  def initialize(c)
    @c = c
  end
  def conn
    @conn ||= begin
      @c.open
    rescue StandardError => e
      puts 'could not connect, will retry'
      nil
    end
  end
end
