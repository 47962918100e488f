run: |
  2.times { Pool.new }
  p Pool.next_id
findings:
  - input.rb:2 class-vars safe
