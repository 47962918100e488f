module Admin
  mattr_accessor :parent_controller, default: "ApplicationController"
end
