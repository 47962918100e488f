class Post < ActiveRecord::Base
  cattr_accessor :editor
  cattr_accessor :per_page
end

Post.new(editor: "ann")
