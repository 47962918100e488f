run: |
  p Settings.new.chosen?, Settings.new.backend, Settings.new.chosen?
  Settings.new.backend = "chain"
  p Settings.new.backend
findings:
  - input.rb:3 class-vars safe
