require "erb"
$title = "x"
def t = $title
def r = ERB.new("<%= $title %>").result
