class Printer
  def initialize(port)
    @port = port
  end

  def colour?
    return @colour if defined?(@colour)

    @colour = ask(:inks) == 4
  end

  private

  def ask(question)
    $stdout.flush
    @port.reply(question)
  end
end
