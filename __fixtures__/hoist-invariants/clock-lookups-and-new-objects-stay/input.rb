def stamps(values) = values.map { |value| value + Time.now.to_f * 0 + rand * 0 }

def rules(values, dash) = values.map { |value| (dash * 2) << value }

def grow(values, name) = values.map { |value| (name << value) == name * 1 }

def fill(values, seen, same) = values.map { |value| same << value; value + (seen.size - 1) }

def drain = [1, 2].map { |value| ARGV.shift.size + ARGV[0].to_i }

def rewrite = ARGV.map! { |text| (text.to_i + ARGV[0].to_i).to_s }
