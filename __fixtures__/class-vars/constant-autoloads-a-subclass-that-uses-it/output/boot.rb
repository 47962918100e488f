autoload :CsvExporter, "./csv_exporter"
class Exporter
  @formats = {}

  class << self
    def formats
      defined?(@formats) ? @formats : superclass.formats
    end
  end

  DEFAULT = CsvExporter
  def supported?(name) = self.class.formats.key?(name)
end
