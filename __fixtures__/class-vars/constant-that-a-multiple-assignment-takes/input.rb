class Box
  @@limit = 3
  def limit = @@limit
end
Box::LIMIT, Box::OTHER = 10, 20
