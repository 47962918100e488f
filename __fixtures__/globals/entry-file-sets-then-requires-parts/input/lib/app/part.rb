def part = $log << 1
