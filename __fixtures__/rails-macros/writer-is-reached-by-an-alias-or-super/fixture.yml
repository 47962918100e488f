run: |
  Upload.new.folder = "/tmp"; CsvExport.new.limit = "3"; p Upload.root, Export.limit
findings:
  - input.rb:2 rails-macros safe
  - input.rb:7 rails-macros safe
