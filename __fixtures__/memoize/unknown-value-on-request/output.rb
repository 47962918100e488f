class Bill
  def initialize(lines, rate)
    @lines = lines
    @rate = rate
  end

  def tax
    return @tax if defined?(@tax)

    @tax = @rate * @lines.sum do |line|
      line * 2
    end
  end
end
