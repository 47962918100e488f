class Base
  SHARED_LIMIT = 5
  private_constant :SHARED_LIMIT
end

class Child < Base
  LIMIT = 7

  def both = [SHARED_LIMIT, LIMIT]
end
