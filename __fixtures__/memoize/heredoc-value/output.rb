class Query
  def initialize(db)
    @db = db
  end

  def any?
    return @any if defined?(@any)

    @any = @db.exists?(<<~SQL)
      select 1
    SQL
  end

  def first? = defined?(@first) ? @first : (@first = @db.exists?(<<~SQL))
    select 2
  SQL
end
