class PagesController < ActionController::Base
  include Defaults
  def sorted?
    @sorted ||= params[:sort].present?
  end
  def show
    a = sorted?
    apply_defaults
    render plain: [a, sorted?].inspect
  end
end
