only: [class-vars, memoize]
run: |
  word = Class.new(String) { def end_with?(*) = (puts "computed"; false) }.new("go").freeze
  p Words.long?(word), Words.long?(word)
prints: |
  computed
  false
  false
findings:
  - input.rb:2 class-vars safe
  - input.rb:5 memoize safe
