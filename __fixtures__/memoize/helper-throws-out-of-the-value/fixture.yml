run: |
  f = Form.new(0, true)
  p f.value
  f.input = 1
  p f.value
findings:
  - input.rb:10 memoize unsafe retry-state
