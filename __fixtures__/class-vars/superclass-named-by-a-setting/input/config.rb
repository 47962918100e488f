module Admin
  def self.parent_controller = "ApplicationController"
end
