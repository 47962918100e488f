[A].each { |k| k.include(Limits) }
