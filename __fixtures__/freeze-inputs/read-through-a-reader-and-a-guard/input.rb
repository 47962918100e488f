class Bill
  def initialize(lines, rates: {}, title: "")
    @lines = lines
    @rates = rates
    @title = title
  end

  def total
    return @total if defined?(@total)

    @total = lines.sum * @rates.values.sum + @title.size
  end

  private

  attr_reader :lines
end
