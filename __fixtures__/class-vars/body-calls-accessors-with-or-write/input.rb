class Base
  @@level = nil

  def self.verbosity
    @@level
  end

  def self.verbosity=(value)
    @@level = value
  end

  self.verbosity ||= 1

  class << self
    def describe = "base"
  end
end
class Sub < Base; end
