module Lab
  def self.measure(sample)
    began = Time.now
    result = sample.acidity
    warn "slow test" if Time.now - began > 600
    result
  end
end

class Batch
  def initialize(sample)
    @sample = sample
  end

  def sour?
    @sour ||= Lab.measure(@sample) > 7
  end
end
