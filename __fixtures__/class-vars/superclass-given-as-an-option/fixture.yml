load: [importer.rb, builder.rb, use.rb]
run: |
  p Importer.tick
findings:
  - importer.rb:2 class-vars safe
