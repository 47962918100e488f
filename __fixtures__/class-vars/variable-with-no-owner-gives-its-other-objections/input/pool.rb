class Pool
  def slots = @@size
end
