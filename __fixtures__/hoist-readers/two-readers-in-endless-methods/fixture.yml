run: 'a=A.new; p a.f.(2), a.send(:g).(9), a.h.(1), a.i([1])

  '
findings:
  - input.rb:4 hoist-readers safe
  - input.rb:4 hoist-readers safe
  - input.rb:5 hoist-readers safe
  - input.rb:5 hoist-readers safe
  - input.rb:7 hoist-readers safe
  - input.rb:7 hoist-readers safe
  - input.rb:9 hoist-readers safe
  - input.rb:9 hoist-readers safe
