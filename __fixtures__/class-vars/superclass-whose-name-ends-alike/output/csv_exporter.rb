class CsvExporter
  @n = 0

  class << self
    protected

    attr_accessor :n
  end

  def self.tick = CsvExporter.n += 1
end
