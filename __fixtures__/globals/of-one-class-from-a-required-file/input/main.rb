require_relative "batch"

$done = 0
