class Author
  def shelf
    return @shelf if defined?(@shelf)

    @shelf ||= Shelf.find_by(author_id: 1)
  end

  def desk
    return @desk if instance_variable_defined?(:@desk)

    @desk ||= Shelf.find_by(author_id: 2)
  end

  def lamp
    @lamp ||= Shelf.find_by(author_id: 3)
  end
end
