autoload :CsvExporter, "./csv_exporter"
class Exporter
  @@formats = {}
  DEFAULT = CsvExporter
  def supported?(name) = @@formats.key?(name)
end
