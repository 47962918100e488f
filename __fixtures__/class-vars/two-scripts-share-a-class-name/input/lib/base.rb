class Base
  @@limit = 1
  def limit = @@limit
end
