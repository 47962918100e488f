def with_debug = Flags.instance_variable_set(:@debug, true)
