require_relative "a"
def b = $a
def c = $a = 2
