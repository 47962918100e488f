class Shelves
  attr_reader :books, :maps, :films

  def initialize
    @books = []
    @maps = []
    @films = []
  end

  def book = @book ||= @books.first
  def map = @map ||= @maps.first
  def film = @film ||= @films.first

  def stock(item)
    shelf = books
    shelf << item
    maps
      .push(item)
    films().push(item)
  end
end
