class Search
  def hit(rows)
    @hit ||= rows.find { |row| row > 1 }
  end
end
