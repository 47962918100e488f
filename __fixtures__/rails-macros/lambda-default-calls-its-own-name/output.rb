require "logger"
require "active_support/all"
module Admin
  singleton_class.attr_accessor :current_user
  @current_user = -> { current_user }
end
