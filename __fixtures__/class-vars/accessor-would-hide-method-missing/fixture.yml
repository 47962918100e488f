load: [settings.rb, app.rb]
run: |
  p host
findings:
  - settings.rb:6 class-vars safe
