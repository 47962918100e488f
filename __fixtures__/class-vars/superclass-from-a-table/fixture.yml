load: [csv.rb, use.rb]
run: |
  p Csv.tick
findings:
  - csv.rb:2 class-vars safe
