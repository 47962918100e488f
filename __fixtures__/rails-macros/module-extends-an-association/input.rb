module Paging
  mattr_accessor :page_size, default: 20
end
class Post < ActiveRecord::Base; end
class Blog < ActiveRecord::Base
  has_many :posts, extend: Paging
end
