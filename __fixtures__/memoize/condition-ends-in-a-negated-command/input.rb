class Report
  SKIP = [:draft].freeze
  def initialize(db, kind)
    @db = db
    @kind = kind
  end

  def title
    @row ||= @db.find_by(id: 1) if !SKIP.include? @kind
    "title"
  end
end
