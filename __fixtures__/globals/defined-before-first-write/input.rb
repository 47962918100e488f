def d = defined?($x)
def s = $x = nil
def r = $x
