class Cmd
  @@names = []
  def self.singleton_method_added(n) = @@names += [n]
  def self.run; end
  def names = @@names
end
