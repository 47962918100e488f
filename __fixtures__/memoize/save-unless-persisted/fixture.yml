run: |
  record = Struct.new(:id) { def save = self.id = 7; def persisted? = !id.nil? }.new
  p Importer.new(record).call
findings:
  - input.rb:9 memoize unsafe retry-effect
