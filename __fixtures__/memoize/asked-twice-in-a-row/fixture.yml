run: |
  store = Object.new
  def store.find_by(**) = (@asks = @asks.to_i + 1) > 2 ? 1 : nil
  p A.new(store).call
findings:
  - input.rb:6 memoize unsafe retry-caller
