$level = 1
alias $verbosity $level
def louder = $level += 1
def verbosity = $verbosity
