class Ticket
  def initialize(code)
    @code = code
  end

  def trial?
    return @trial if defined?(@trial)

    @trial = @code.start_with?("T")
  end
end
