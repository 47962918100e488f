module M
  mattr_accessor :on, default: 1
  private :on=
  def self.reset = class_variable_set(:@@on, 0)
end
class Frozen
  cattr_accessor :v, default: 1
end
