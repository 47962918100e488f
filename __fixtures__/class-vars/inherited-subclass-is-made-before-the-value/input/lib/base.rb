class Base
  require_relative "base/sub"
  @@x = 1
  def x = @@x
end
