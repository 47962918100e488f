module Config
  singleton_class.attr_accessor :verbose
  @verbose = begin ENV.fetch("VERBOSE", "0") in "1" | "true" end
end
