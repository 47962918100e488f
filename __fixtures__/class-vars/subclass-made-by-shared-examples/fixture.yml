findings:
  - app/importer.rb:2 class-vars safe
