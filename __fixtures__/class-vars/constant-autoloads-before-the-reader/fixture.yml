findings:
  - app/models/exporter.rb:2 class-vars safe
