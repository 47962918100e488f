def label(prefix, suffix)
  if prefix && suffix
    lambda do |name|
      text = name.to_s
      text = prefix + text
      text.upcase!
      text.size
    end
  elsif prefix
    lambda do |name|
      text = name.to_s
      text = prefix + text
      text.upcase!
      text
    end
  elsif suffix
    lambda do |name|
      text = name.to_s
      if text.empty?
        text = "?"
      else
        text += suffix
      end
      text.size
    end
  else
    lambda do |name|
      text = name.to_s
      if text.empty?
        text = "?"
      end
      text
    end
  end
end

def scale(factor)
  if factor
    proc do |value|
      doubled = value * 2
      doubled * factor
    end
  else
    proc do |value|
      value
    end
  end
end

def clamp(low, high)
  if low && high
    proc do |value|
      rounded = value.round
      return :out if !rounded.between?(low, high)

      value
    end
  else
    proc do |value|
      _rounded = value.round

      value
    end
  end
end
