Config = {}
