class A
  @opt = 1

  class << self
    protected

    def opt
      defined?(@opt) ? @opt : superclass.opt
    end
  end

  def self.set = @opt = 2
  def self.go(opt = self.opt) = {opt:, b: self.opt}
  def self.m = [1].map { |opt| opt + self.opt }
  def self.r(s) = (/(?<opt>.)/ =~ s; [opt, self.opt])
  def self.k(h) = (h => {opt:}; [opt, self.opt])
  def self.sub = opt-1
  def self.idx = opt[0]
  def self.tern(x) = x ? opt : 1
end
