# ENCODING: binary

module Globals
  class << self
    attr_accessor :name_value
  end
end

Globals.name_value = "é"
def show = Globals.name_value.size
