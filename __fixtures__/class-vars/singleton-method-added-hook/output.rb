class Cmd
  @names = []

  class << self
    attr_reader :names
  end

  def self.singleton_method_added(n) = @names += [n]
  def self.run; end
  def names = Cmd.names
end
