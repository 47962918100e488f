module Globals
  class << self
    attr_accessor :last_id
  end
end

class Feed
  def self.next_id = Globals.last_id = (Globals.last_id || 0) + 1
end
