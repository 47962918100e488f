run: |
  p Config.new { head; add(1); head }.head
findings:
  - input.rb:9 frozen-cache safe
