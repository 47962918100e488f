class Post < ApplicationRecord
  def author
    @author ||= User.find_by(id: author_id)
  end
end
