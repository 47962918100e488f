run: 'App.debug = true; App.logger = 1; p App.debug?, App.logger, App.handlers

  '
findings:
  - lib/app.rb:2 class-vars safe
  - lib/app.rb:3 class-vars safe
  - lib/app.rb:4 class-vars safe
