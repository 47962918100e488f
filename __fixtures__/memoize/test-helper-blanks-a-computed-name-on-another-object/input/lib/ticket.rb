class Ticket
  def initialize(code)
    @code = code
  end

  def trial?
    @trial ||= @code.start_with?("T")
  end
end
