class Finder
  CACHE = {}

  def row(id)
    self.class::CACHE[id] ||= [1, 2].find { |n| n == id }
  end
end

class Guest < Finder
  CACHE = Hash.new(:guest)
end
