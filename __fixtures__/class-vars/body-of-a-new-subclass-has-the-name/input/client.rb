class Client
  @@options = {}
  def self.opt(k, v) = @@options[k] = v
  def self.define(&b) = Class.new(self, &b)
  def o = @@options.size
end
