module Globals
  class << self
    attr_accessor :rows
  end
end

Globals.rows = []
