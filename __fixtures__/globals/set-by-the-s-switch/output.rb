#!/usr/bin/env ruby -s

module Globals
  class << self
    attr_accessor :lines
  end
end

$verbose ||= false
Globals.lines = 0
puts($verbose ? "loud" : "quiet", Globals.lines)
