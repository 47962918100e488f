module Search
  @@types = [:issue]
  mattr_accessor :types
end
