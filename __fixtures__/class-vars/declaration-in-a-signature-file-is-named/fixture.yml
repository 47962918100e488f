mentions: [update its declaration at sig/pool.rbs:2]
findings:
  - pool.rb:2 class-vars safe
