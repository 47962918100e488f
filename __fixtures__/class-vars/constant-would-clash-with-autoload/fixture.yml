strategy: constant
run: 'p App.api, App::API.v

  '
findings:
  - lib/app.rb:2 class-vars safe
  - lib/app.rb:3 class-vars safe
