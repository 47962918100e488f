require File.join(__dir__, "a")
def c = $a
