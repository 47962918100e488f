require_relative "ticket/numbers"

class Ticket
  def skip = Ticket.last += 10
end
