module Numbered
  attr_reader :number

  def initialize
    super
    @number = Ticket.draw
  end
end

module Stamped
  include Numbered
end

class Ticket
  include Numbered

  def self.draw = @drawn = @drawn.to_i + 1

  def initialize
    super
    @printer = -> { "No. #{number}" }
  end

  def label = @printer.call
end

class Pass < Ticket
  prepend Stamped
end
