class Converter
  def self.version = nil
  def self.variant(parent) = Class.new(parent)
end
