module U
  @@v = nil
  module_function
  def v; @@v; end
  def v=(x); @@v = x; end
end
