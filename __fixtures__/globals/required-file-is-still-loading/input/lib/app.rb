require_relative "plugin"
require_relative "state"
