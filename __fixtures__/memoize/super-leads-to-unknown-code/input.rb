require "action_controller"

class ApplicationController < ActionController::Base
  def current_user
    @current_user ||= super&.upcase
  end

  def switch
    before = current_user
    sign_out
    sign_in("bo")
    render plain: [before, current_user].inspect
  end
end
