lists = [[1], 2].count { |value| value.is_a?(Array) }
p lists, TOPLEVEL_BINDING.local_variable_defined?(:array_class)
