class Ticket
  @@drawn = 0

  def self.draw = @@drawn += 1

  def redraw = singleton_class.draw
end
