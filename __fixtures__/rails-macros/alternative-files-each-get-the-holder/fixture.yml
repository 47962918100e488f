load: [mongo/user.rb]
run: |
  User.new.validate
  p User.validated
findings:
  - mongo/user.rb:2 rails-macros safe
