require "#{__dir__}/a"
def d = $a
