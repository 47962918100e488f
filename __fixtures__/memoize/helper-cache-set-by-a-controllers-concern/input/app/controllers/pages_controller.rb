class PagesController < ActionController::Base
  include Tenancy
  helper AccountsHelper
  before_action :load_account

  def show
    render inline: "<%= account.inspect %>"
  end
end
