def wrap(values)
  values.map { |value| value ? OptionalGem.wrap(value) : :none }
end
