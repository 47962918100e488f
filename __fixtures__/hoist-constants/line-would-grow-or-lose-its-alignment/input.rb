def lists(all_of_the_values)
  all_of_the_values.count { |value| value.is_a?(Array) }
end

def pairs(values)
  values.map do |value|
    value.is_a?(Hash) && value.fetch(:first,
                                     :none)
  end
end
