class Serial < Ticket
  def number = (@issued = (@issued || 0) + 1)
end
