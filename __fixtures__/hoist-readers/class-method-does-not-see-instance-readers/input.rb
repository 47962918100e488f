class Ticket
  attr_reader :number

  def self.number = (@issued = (@issued || 0) + 1)

  def self.pairs(rows)
    rows.map { [number, number] }
  end
end
