class View
  def initialize(title) = @title = title

  def render(rows, template)
    lines = rows.map { |row| "#{@title}: #{row}" }
    template.result(binding)
  end
end
