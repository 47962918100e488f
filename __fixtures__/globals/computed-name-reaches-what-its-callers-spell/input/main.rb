$level = 0
$depth = 0
swap(:level, 3)
def state = [$level, $depth]
