$done = 0
def step = $done += 1
