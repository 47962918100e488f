class A
  @class_v = 1
  @class_v = 2

  class << self
    def class_v
      defined?(@class_v) ? @class_v : superclass.class_v
    end
  end

  def self.v = class_v
  def raw = self.class.class_v
end
module Loud; def v = :loud; end
class B < A; end
[B].each { |klass| klass.extend(Loud) }
