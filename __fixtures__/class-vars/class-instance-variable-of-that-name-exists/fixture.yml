run: |
  p Table.new.add, Table.own
findings:
  - input.rb:3 class-vars safe
