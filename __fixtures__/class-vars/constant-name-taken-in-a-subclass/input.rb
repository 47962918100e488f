class Base
  @@limit = 5
end

class Child < Base
  LIMIT = 7

  def both = [@@limit, LIMIT]
end
