class A
  @@a = 1
  def a = @@a
  def self.reader(var) = class_eval("def get; #{var}; end")
  reader :@@a
end
