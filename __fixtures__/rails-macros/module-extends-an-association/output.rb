module Paging
  singleton_class.attr_accessor :page_size
  @page_size = 20

  def page_size
    Paging.page_size
  end

  def page_size=(value)
    Paging.page_size = value
  end
end
class Post < ActiveRecord::Base; end
class Blog < ActiveRecord::Base
  has_many :posts, extend: Paging
end
