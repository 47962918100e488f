class Page
  @@size = 20

  def size = @@size
end
