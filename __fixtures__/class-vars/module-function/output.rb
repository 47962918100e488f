module Ids
  @last = 0

  class << self
    attr_accessor :last
  end

  module_function

  def take
    Ids.last += 1
  end
end
