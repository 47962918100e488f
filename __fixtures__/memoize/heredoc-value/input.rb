class Query
  def initialize(db)
    @db = db
  end

  def any?
    @any ||= @db.exists?(<<~SQL)
      select 1
    SQL
  end

  def first? = @first ||= @db.exists?(<<~SQL)
    select 2
  SQL
end
