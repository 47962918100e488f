class Base
  @@a = 1
  def a = @@a
  def self.inherited(k)
    return unless k.name
    super
  rescue NameError
    nil
  end
end
