run: |
  Queues.high << 1
  Queues.done << 2
  p Queues.low, Queues.bulk, Queues.failed, Queues.tries, Queues.wait
findings:
  - input.rb:3 rails-macros safe
  - input.rb:3 rails-macros safe
  - input.rb:3 rails-macros safe
  - input.rb:4 rails-macros safe
  - input.rb:4 rails-macros safe
  - input.rb:5 rails-macros safe
  - input.rb:5 rails-macros safe
