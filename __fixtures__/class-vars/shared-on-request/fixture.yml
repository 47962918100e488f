strategy: shared
run: |
  Class.new(Job).use("mail")
  p Job.queue
findings:
  - input.rb:2 class-vars safe
