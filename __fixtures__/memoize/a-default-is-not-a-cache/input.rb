class Person
  def rename(name, known)
    @name = name
    @name ||= known.first
  end

  def admin = @admin ||= false
  def grant = @admin = true
end
