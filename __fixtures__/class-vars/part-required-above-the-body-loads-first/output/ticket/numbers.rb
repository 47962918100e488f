class Ticket
  @last = 0

  class << self
    attr_accessor :last
  end

  def number = Ticket.last += 1

  FIRST = new.number
end
