$rows = []
