class Font
  def initialize(maps)
    @maps = maps
  end

  def map = (@map ||= @maps.first) || raise(KeyError)
end
