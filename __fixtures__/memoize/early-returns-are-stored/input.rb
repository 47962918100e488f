class Account
  def initialize(rows) = @rows = rows

  def owner
    @owner ||= begin
      return if @rows.empty?

      "someone"
    end
  end

  def plan
    @plan ||= begin
      row = @rows.first || return
      row.paid or return false
      row.free ? (return) : row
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
