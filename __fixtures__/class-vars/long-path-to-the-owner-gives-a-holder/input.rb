module Shop; module Cart; end; end

class Shop::Cart::Line
  def initialize
    @@last  = self
    @number = 1
  end

  def last? = @@last.equal?(self)
end
