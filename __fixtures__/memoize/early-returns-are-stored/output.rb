class Account
  def initialize(rows) = @rows = rows

  def owner
    return @owner if defined?(@owner)

    @owner = begin
      return @owner = nil if @rows.empty?

      "someone"
    end
  end

  def plan
    return @plan if defined?(@plan)

    @plan = begin
      row = @rows.first || (return @plan = nil)
      row.paid or return @plan = false
      row.free ? (return @plan = nil) : row
    end
  end

  def label
    @label ||= begin
      return if @rows.empty?

      @rows.first
    end
    "[#{@label}]"
  end
end
