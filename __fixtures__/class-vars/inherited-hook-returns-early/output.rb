class Base
  @a = 1

  class << self
    attr_reader :a
  end

  def a = self.class.a
  def self.inherited(k)
    k.instance_variable_set(:@a, @a)
    return unless k.name
    super
  rescue NameError
    nil
  end
end
