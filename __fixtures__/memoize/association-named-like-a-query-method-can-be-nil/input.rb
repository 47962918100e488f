class Receipt
  def initialize(item)
    @parts = { order: item.order }
  end

  def part(name)
    @parts[name] ||= %i[order].find { |known| known == name }
  end
end
