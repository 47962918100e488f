class Ticket
  @@last = 0

  def number = @@last += 1

  FIRST = new.number
end
