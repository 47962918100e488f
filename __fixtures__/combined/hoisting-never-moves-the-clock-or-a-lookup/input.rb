def stamps(values)
  values.map { Time.now.tap { sleep 0.002 } }
end

def mark(seen, values)
  values.each { |value| seen[value] = true unless seen[:stop] }
  seen
end
