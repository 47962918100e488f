class Search
  def initialize(rows)
    @rows = rows
  end

  def large
    @large ||= @rows.find { |row| row > 9 }
  end

  def total
    checked(@rows).sum
  end

  def tally
    checked([]) << total
  end

  private

  def checked(list)
    raise ArgumentError unless list

    list
  end
end
