load: [lib/app.rb]
run: |
  p plugins
findings:
  - lib/state.rb:1 globals unsafe load-order
