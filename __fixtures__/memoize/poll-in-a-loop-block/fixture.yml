run: |
  client = Object.new
  def client.jobs = (@asked = (@asked || 0) + 1) > 1 ? [:done] : []
  p Export.new(client).wait
findings:
  - input.rb:16 memoize unsafe retry-loop
