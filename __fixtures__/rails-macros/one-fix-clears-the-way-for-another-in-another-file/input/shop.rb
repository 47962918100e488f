require_relative "audit"

module Extra
  extend Audit

  mattr_reader(:size) { 1 }
end

class Shop
  include Extra

  def self.total = @@size
end
