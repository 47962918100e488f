class A
  FIB = Hash.new { |h, n| n < 2 ? n : FIB[n - 1] + FIB[n - 2] }
  private_constant :FIB
  def x = FIB[7]
end
