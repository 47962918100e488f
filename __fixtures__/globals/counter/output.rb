module Globals
  class << self
    attr_accessor :done
  end
end

Globals.done = 0

class Batch
  def step
    Globals.done += 1
    $stdout.puts "at #{Globals.done}" if Globals.done.even?
  end
end
