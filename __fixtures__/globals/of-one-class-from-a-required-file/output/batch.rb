class Batch
  class << self
    attr_accessor :done
  end

  def step = Batch.done += 1
end
