def label(prefix, suffix)
  lambda do |name|
    text = name.to_s
    if prefix
      text = prefix + text
      text.upcase!
    elsif text.empty?
      text = "?"
    elsif suffix
      text += suffix
    end
    suffix ? text.size : text
  end
end

def scale(factor)
  proc do |value|
    next value unless factor

    doubled = value * 2
    doubled * factor
  end
end

def clamp(low, high)
  proc do |value|
    rounded = value.round
    return :out if low && high && !rounded.between?(low, high)

    value
  end
end
