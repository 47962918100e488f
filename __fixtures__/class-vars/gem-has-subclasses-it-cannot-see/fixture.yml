run: |
  Class.new(Zone).default = :cet
  p Zone.default
findings:
  - lib/zone.rb:2 class-vars safe
