class Shelf
  def initialize
    @books = []
  end

  def put(book)
    @books << book
  end

  def holds?(book) = @books.include?(book)
  def empty? = @books.empty?
end

class Poster
  def holds?(book) = book == :atlas
end

class Window
  def initialize(display)
    @display = display
  end

  def novel? = @novel ||= @display.holds?(:novel)
end

class Stall
  def initialize
    @stock = Poster.new
  end

  def novel? = @novel ||= @stock.holds?(:novel)
end

class BookStall < Stall
  def initialize(stock)
    @stock = stock
  end
end

class Room
  def initialize(shelf, chairs)
    @shelf = shelf
    @chairs = chairs
  end

  def bare? = @bare ||= @shelf.empty?
  def standing? = defined?(@standing) ? @standing : (@standing = @chairs.empty?)
end
