# ENCODING: binary
$name = "é"
def show = $name.size
