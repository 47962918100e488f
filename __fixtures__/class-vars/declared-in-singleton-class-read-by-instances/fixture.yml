run: |
  Class.new(Theme).add(:dark, [0])
  p Theme.new.palette(:dark)
findings:
  - input.rb:3 class-vars safe
