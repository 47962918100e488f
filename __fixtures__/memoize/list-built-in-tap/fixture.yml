run: |
  f = Form.new
  p f.problem
  f.name = ""
  p f.problem
findings:
  - input.rb:9 memoize unsafe retry-state
