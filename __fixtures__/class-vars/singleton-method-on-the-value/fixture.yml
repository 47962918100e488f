load: [lib/show.rb]
run: |
  p Show.new.call
findings:
  - lib/show.rb:2 class-vars safe
