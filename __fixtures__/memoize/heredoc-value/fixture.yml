run: |
  db = Object.new
  def db.exists?(sql) = (p sql; false)
  query = Query.new(db)
  2.times { query.any?; query.first? }
prints: |
  "select 1\n"
  "select 2\n"
findings:
  - input.rb:7 memoize safe
  - input.rb:12 memoize safe
