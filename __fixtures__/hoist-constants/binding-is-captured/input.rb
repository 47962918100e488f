def render(rows, template)
  lists = rows.select { |row| row.is_a?(Array) }
  template.result(binding)
end
