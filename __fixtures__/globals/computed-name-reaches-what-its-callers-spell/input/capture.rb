def swap(name, value) = eval("$#{name} = value")
