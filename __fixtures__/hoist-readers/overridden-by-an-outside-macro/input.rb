require "logger"
require "active_support/all"

class Band
  attr_reader :low

  def initialize(low)
    @low = low
  end

  def filter = proc { |value| value >= low }
end

class Shared < Band
  cattr_accessor :low
end
