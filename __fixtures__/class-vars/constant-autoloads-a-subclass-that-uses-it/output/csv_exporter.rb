class CsvExporter < Exporter
  formats[:csv] = self
end
