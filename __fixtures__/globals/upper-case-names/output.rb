module Globals
  class << self
    attr_accessor :log_value, :debug, :priv, :log, :name_value2, :name_value
  end
end

Globals.log_value = []
Globals.debug = true
Globals.priv = 1
Globals.log = 2
Globals.name_value2 = "n"
Globals.name_value = "v"
def a = [Globals.log_value, Globals.debug, Globals.priv, Globals.log, Globals.name_value2, Globals.name_value, Globals.log_value[0]]
