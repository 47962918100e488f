$LOG = []
$Debug = true
$_priv = 1
$log = 2
$name = "n"
$name_value = "v"
def a = [$LOG, $Debug, $_priv, $log, $name, $name_value, $LOG [0]]
