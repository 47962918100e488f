def add_key(insert, key) = insert.keys << key
