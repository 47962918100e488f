run: |
  module Atlas; def self.find_by(zip:) = zip; end
  boiler = Boiler.new(nil)
  person = Struct.new(:address).new(Struct.new(:zip).new(7))
  p boiler.city(person), boiler.city(person), boiler.scan(["version", "version 2"])
findings:
  - input.rb:10 memoize unsafe retry-first
  - input.rb:11 memoize unsafe retry-argument
  - input.rb:12 memoize safe
  - input.rb:15 memoize unsafe retry-argument
