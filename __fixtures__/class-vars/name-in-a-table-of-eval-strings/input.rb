class A
  @@a = 1
  def a = @@a
  { get: "@@a" }.each { |m, var| class_eval("def #{m}; #{var}; end") }
end
