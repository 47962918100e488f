class Cmd
  @names = []

  class << self
    attr_reader :names

    protected

    attr_writer :names
  end

  def self.singleton_method_added(n) = Cmd.names += [n]
  def self.run; end
  def names = Cmd.names
end
