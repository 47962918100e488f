class Box
  SHARED_LIMIT = 3
  private_constant :SHARED_LIMIT
  def limit = SHARED_LIMIT
end
Box::LIMIT, Box::OTHER = 10, 20
