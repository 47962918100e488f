module Tracer
  @depth = 0

  def self.enter = @depth += 1
end
