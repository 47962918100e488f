module Versioned
  def self.included(base)
    base.const_set(:Draft, Class.new(base))
  end
end
