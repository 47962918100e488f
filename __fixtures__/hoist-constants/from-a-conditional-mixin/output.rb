module Colors
  RED = "r"
end

class Plain
  include Colors if ENV["COLOR"]
  def show(lines, color) = lines.map { |line| color ? RED + line : line }
end

class Fancy
  include Colors
  def show(lines)
    red = RED
    lines.map { |line| red + line }
  end
end
