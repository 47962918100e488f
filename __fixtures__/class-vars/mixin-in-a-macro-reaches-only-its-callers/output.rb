module Paging
  PER_PAGE = 10
  private_constant :PER_PAGE
  def page_size = PER_PAGE
end
class Model
  def self.paginated = include(Paging)
end
class Post < Model
  paginated
end
class Report < Model
  SHARED_PER_PAGE = 50
  private_constant :SHARED_PER_PAGE
  def rows = SHARED_PER_PAGE
end
