module Spy
  def self.for(record) = Class.new(record.class)
end
