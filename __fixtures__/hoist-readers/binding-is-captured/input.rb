class View
  attr_reader :title

  def initialize(title)
    @title = title
  end

  def locals(rows)
    rows.each { |row| puts "#{title}#{row}#{title}" }
    binding.local_variables
  end
end
