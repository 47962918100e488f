class Todo
  def initialize(names)
    @rows = names.map { |name| { name: name, done: false } }
  end

  def finish(name)
    @rows.select { |row| row[:name] == name }.each { |row| row[:done] = true }
  end

  def complete?
    @complete ||= @rows.all? { |row| row[:done] }
  end
end
