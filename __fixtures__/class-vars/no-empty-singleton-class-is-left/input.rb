module Tracer
  class << self
    @@depth = 0
  end

  def self.enter = @@depth += 1
end
