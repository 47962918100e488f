class Ticket
  attr_reader :number

  def initialize
    @number = 0
  end

  def pairs(rows)
    rows.map { [number, number] }
  end
end
