def logger(prefix)
  proc { |line| puts(prefix ? prefix + line : line) }
end
