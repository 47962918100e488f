$pairs = [1,
          2]

def pairs = $pairs
