class Transcript
  def initialize(text, socket)
    @buffer = StringIO.new
    @scanner = StringScanner.new(text)
    @latch = Acme::Latch.new
    @catalogue = Acme::Catalogue.new
    @socket = socket
  end

  def note(line) = @buffer.print(line)
  def digits = @scanner.scan(/\d+/)
  def finish = @latch.count_down
  def titles = @catalogue.titles
  def heading = titles.join(", ")

  def hang_up
    @socket.shutdown
    self
  end

  def blank? = @blank ||= @buffer.string.empty?
  def read? = @read ||= @scanner.eos?
  def finished? = @finished ||= @latch.remaining.zero?
  def offline? = @offline ||= @socket.peer.nil?
  def foreign? = defined?(@foreign) ? @foreign : (@foreign = @catalogue.language != "en")
end
