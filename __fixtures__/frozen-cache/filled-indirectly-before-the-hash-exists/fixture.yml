run: |
  p Config.new { |c| c.plugins << :a }.plugins
findings:
  - input.rb:7 frozen-cache safe
