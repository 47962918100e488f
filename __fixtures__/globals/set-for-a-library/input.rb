$TESTING = true
