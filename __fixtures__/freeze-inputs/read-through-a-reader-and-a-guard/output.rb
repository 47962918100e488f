class Bill
  def initialize(lines, rates: {}, title: "")
    @lines = lines.dup.freeze
    @rates = rates.dup.freeze
    @title = title
  end

  def total
    return @total if defined?(@total)

    @total = lines.sum * @rates.values.sum + @title.size
  end

  private

  attr_reader :lines
end
