class CsvExporter < Exporter
  register :csv
end
