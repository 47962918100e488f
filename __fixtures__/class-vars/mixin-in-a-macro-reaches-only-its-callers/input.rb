module Paging
  @@per_page = 10
  def page_size = @@per_page
end
class Model
  def self.paginated = include(Paging)
end
class Post < Model
  paginated
end
class Report < Model
  @@per_page = 50
  def rows = @@per_page
end
