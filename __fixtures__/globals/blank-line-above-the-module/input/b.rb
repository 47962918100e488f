require_relative "a"
$b = $a + 1
def b = $b
