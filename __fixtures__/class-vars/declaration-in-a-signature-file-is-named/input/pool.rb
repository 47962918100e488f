class Pool
  @@limit = 3

  def full?(size) = size >= @@limit
end
