class Exporter
  @@formats = {}

  def self.register(name)
    @@formats[name] = self
  end

  DEFAULT = CsvExporter

  def self.formats
    @@formats
  end
end
