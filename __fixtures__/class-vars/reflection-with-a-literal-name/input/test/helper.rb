def with_debug = Flags.class_variable_set(:@@debug, true)
