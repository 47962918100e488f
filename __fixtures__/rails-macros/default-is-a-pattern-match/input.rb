module Config
  mattr_accessor(:verbose) { ENV.fetch("VERBOSE", "0") in "1" | "true" }
end
