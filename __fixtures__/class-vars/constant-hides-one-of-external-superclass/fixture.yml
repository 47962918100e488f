run: 'p level, MyLog.new(nil).verbose?

  '
findings:
  - log.rb:3 class-vars safe
