class Report
  def initialize(db)
    @db = db
  end

  def status
    (@row ||= @db.find_by(<<~sql)) ? "found" : "missing"
      select 1
    sql
  end
end
