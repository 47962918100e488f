class Report
  def initialize(db, items)
    @db = db
    @items = items
  end

  def title
    defined?(@row) ? @row : (@row = @db.find_by(id: 1)) if @items.any? &:zero?
    "title"
  end
end
