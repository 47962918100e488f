run: |
  p Site.new { |site| site.plugins << :a }.plugins
findings:
  - input.rb:3 frozen-cache refused no-initialize
