findings:
  - app.rb:1 globals refused template
