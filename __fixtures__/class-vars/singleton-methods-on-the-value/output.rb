class A
  O = Object.new
  private_constant :O
  def O.hi = 1
  class << O
    def ho = 2
  end
  def x = [O.hi, O.ho]
end
