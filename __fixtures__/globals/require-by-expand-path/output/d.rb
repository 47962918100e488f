require "#{__dir__}/a"
def d = Globals.a
