class A
  def initialize(user)
    @user = user
  end
  def cart
    @cart ||= @user.carts.first
  end
  def open_cart
    @user.carts.create(id: 1)
  end
end
