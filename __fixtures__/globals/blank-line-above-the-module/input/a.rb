$a = 1
def a = $a
