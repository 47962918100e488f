run: |
  plugin = Plugin
  unload
  p plugin.loads
findings:
  - input.rb:2 globals safe
