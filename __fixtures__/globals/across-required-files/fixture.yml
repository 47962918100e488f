load: [lib/state.rb, lib/import.rb]
run: |
  import(1)
  p imported?
findings:
  - lib/state.rb:1 globals safe
