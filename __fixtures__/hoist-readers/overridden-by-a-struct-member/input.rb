module Ranged
  attr_reader :low
  def initialize(*); super; @low = 0; end
  def checker = proc { |v| v >= low }
end
Box = Struct.new(:low) { include Ranged }
