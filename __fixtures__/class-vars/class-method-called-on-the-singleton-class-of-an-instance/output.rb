class Ticket
  @drawn = 0

  class << self
    protected

    attr_accessor :drawn
  end

  def self.draw = Ticket.drawn += 1

  def redraw = singleton_class.draw
end
