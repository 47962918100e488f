class Todo
  def initialize(names)
    @rows = names.map { |name| { name: name, done: false } }
  end

  def finish
    for row in @rows
      row[:done] = true
    end
  end

  def complete?
    @complete ||= @rows.all? { |row| row[:done] }
  end
end
