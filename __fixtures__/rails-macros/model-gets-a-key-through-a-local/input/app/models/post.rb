class Post < ActiveRecord::Base
  cattr_accessor :skip_index
end
