class A < ActionController::Base
  before_action :check
  def check
    head :conflict if cart
  end
  def create
    Cart.create!(id: 1)
    render plain: cart.inspect
  end
  private
  def cart
    @cart ||= Cart.find_by(id: 1)
  end
end
