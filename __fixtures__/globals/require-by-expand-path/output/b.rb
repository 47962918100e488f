require File.expand_path("../a", __FILE__)
def b = Globals.a
