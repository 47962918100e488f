require "logger"
require "active_support/all"
module Admin
  mattr_accessor :current_user, default: -> { current_user }
end
