class Base
  LIMIT = 1
  private_constant :LIMIT
  def limit = LIMIT
end
