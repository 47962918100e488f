module Search
  @types = [:issue]
  singleton_class.attr_accessor :types
end
