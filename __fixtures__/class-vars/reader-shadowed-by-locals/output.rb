class A
  @opt = 1

  class << self
    protected

    attr_accessor :opt
  end

  def self.set = A.opt = 2
  def self.go(opt = A.opt) = {opt:, b: A.opt}
  def self.m = [1].map { |opt| opt + A.opt }
  def self.r(s) = (/(?<opt>.)/ =~ s; [opt, A.opt])
  def self.k(h) = (h => {opt:}; [opt, A.opt])
  def self.sub = A.opt-1
  def self.idx = A.opt[0]
  def self.tern(x) = x ? A.opt : 1
end
