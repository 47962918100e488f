require "yaml"
include Helpers
