class Export
  module State
    class << self
      attr_accessor :separator
    end
  end
  private_constant :State

  State.separator = ","

  def self.separator
    State.separator
  end

  def self.separator=(value)
    State.separator = value
  end

  def separator
    State.separator
  end

  def separator=(value)
    State.separator = value
  end
end
class Csv < Export; end
