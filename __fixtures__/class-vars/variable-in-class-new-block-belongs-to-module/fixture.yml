run: 'p App::Foo.new.b, App.n

  '
findings:
  - input.rb:3 class-vars safe
