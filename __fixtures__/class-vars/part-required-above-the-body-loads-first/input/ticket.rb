require_relative "ticket/numbers"

class Ticket
  def skip = @@last += 10
end
