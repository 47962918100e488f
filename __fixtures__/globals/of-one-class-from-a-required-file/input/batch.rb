class Batch
  def step = $done += 1
end
