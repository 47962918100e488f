class Store
  @@size = 1
  def self.size = @@size
end
module Paging
  class Store
    @@size = 2
    def self.size = @@size
  end
end
module Macros
  def paginated = include(Paging)
end
class Page
  extend Macros
  paginated
  class Big < Store
    @@size = 7
  end
end
