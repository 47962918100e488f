module Tenancy
  def load_account
    @account = params[:account]
  end
end
