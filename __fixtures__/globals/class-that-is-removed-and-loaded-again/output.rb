module Globals
  class << self
    attr_accessor :loads
  end
end

class Plugin
  Globals.loads ||= 0
  Globals.loads += 1

  def self.loads = Globals.loads
end

def unload = Object.send(:remove_const, :Plugin)
