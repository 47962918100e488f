class SearchesController < ActionController::Base
  before_action { params[:page] ||= "1" }

  def paged? = @paged ||= params.key?(:page)
end

class PagesController < ActionController::Base
  def paged? = defined?(@paged) ? @paged : (@paged = params.key?(:page))
end
