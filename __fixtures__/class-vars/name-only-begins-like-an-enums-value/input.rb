class Post < ActiveRecord::Base
  enum status: %i[draft published]
  @@published_count = 0
  def hit
    @@published_count += 1
  end
end
