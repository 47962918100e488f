require_relative "console"

$level = 0
$depth = 0
Console.new.run("$level = 3")
raise "$depth is negative" if $depth.negative?

def level = $level
