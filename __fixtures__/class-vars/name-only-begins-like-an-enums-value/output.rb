class Post < ActiveRecord::Base
  enum status: %i[draft published]
  @published_count = 0

  class << self
    attr_accessor :published_count
  end

  def hit
    Post.published_count += 1
  end
end
