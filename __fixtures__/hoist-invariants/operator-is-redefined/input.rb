module Counted
  def %(other) = ($calls += 1)
end
Float.prepend(Counted)
$calls = 0

def rests(values, text)
  size = text.to_f
  values.map { |value| value + size % 2 }
end
