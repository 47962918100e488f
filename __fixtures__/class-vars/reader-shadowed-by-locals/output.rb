class A
  @opt = 1
  def self.set = @opt = 2
  def self.go(opt = @opt) = {opt:, b: @opt}
  def self.m = [1].map { |opt| opt + @opt }
  def self.r(s) = (/(?<opt>.)/ =~ s; [opt, @opt])
  def self.k(h) = (h => {opt:}; [opt, @opt])
  def self.sub = @opt -1
  def self.idx = @opt [0]
  def self.tern(x) = x ? @opt : 1
end
