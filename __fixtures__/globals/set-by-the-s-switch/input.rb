#!/usr/bin/env ruby -s
$verbose ||= false
$lines = 0
puts($verbose ? "loud" : "quiet", $lines)
