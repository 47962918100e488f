class Importer
  @n = 0

  class << self
    protected

    attr_accessor :n
  end

  def self.tick = Importer.n += 1
end
