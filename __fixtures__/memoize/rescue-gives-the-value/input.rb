class Link
  Missing = Class.new(StandardError)

  def initialize(text) = @text = text
  def assign(user) = @user = user

  def up?
    @up ||= begin
      TCPSocket.new("db", 1).close
      true
    rescue Errno::ECONNREFUSED
      false
    end
  end

  def notes = @notes ||= (File.read("notes") rescue nil)
  def number = @number ||= (Integer(@text) rescue nil)

  def owner
    @owner ||= begin
      owner!
    rescue Missing
      nil
    end
  end

  def owner!
    raise Missing unless @user

    :owner
  end
end
