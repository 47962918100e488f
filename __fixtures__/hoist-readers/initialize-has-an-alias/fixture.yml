run: |
  lexer = Lexer.new("a")
  peeker = lexer.peeker
  lexer.reset("b")
  p peeker.call, Wrapped.new(" c").peeker.call
findings:
  - input.rb:8 hoist-readers unsafe variable-changes
  - input.rb:18 hoist-readers safe
