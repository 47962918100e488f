run: |
  store = Object.new
  def store.find_by(**) = @row
  def store.refresh = @row = 1
  p A.new(store).call
findings:
  - input.rb:6 memoize unsafe retry-caller
