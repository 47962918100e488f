run: |
  f = Form.new("", true)
  p f.value
  f.input = "a"
  p f.value
findings:
  - input.rb:15 memoize unsafe retry-state
