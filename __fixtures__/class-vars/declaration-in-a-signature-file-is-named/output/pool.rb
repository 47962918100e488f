class Pool
  LIMIT = 3
  private_constant :LIMIT

  def full?(size) = size >= LIMIT
end
