require "active_support/all"
class Page
  attr_internal_writer :user
  def user
    @_user ||= [1].find { |u| u }
  end
  def reset = self.user = nil
end
