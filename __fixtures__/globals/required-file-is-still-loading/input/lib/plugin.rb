require_relative "app"
$plugins ||= [] if true
$plugins << :a
