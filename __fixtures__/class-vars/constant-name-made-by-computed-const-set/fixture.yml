run: 'p Status.new.d, Status::DEFAULT

  '
findings:
  - input.rb:2 class-vars safe
