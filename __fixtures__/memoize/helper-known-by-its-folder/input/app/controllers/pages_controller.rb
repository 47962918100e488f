class PagesController < ActionController::Base
  helper ViewHelpers

  def show
    @account = params[:account]
    render inline: "<%= account.inspect %>"
  end
end
