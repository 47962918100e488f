class Report
  def initialize(db, items)
    @db = db
    @items = items
  end

  def title
    @row ||= @db.find_by(id: 1) if @items.any? &:zero?
    "title"
  end
end
