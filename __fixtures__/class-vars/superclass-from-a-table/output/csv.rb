class Csv
  @n = 0

  class << self
    protected

    attr_accessor :n
  end

  def self.tick = Csv.n += 1
end
BASES = { csv: Csv }
