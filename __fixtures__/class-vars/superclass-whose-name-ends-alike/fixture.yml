findings:
  - csv_exporter.rb:2 class-vars safe
