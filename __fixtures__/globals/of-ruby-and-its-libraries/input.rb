require "English"
$VERBOSE = true
$LOAD_PATH.unshift("lib")
$stdout = STDOUT
$PROGRAM_NAME = "job"
def last_error = $ERROR_INFO
def vendor_flag = $set_elsewhere
