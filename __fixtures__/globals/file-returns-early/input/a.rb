return if ENV["HOME"] || true
$a = 1
