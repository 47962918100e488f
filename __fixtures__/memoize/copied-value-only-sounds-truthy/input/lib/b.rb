class Upload
  def initialize(path) = @path = path

  def size
    @size ||= @path[/\d+/]&.to_i
  end
end
