class Account
  def initialize(rows)
    @rows = rows
  end

  def owner
    @owner ||= load_owner
  end

  private

  def load_owner
    return if @rows.empty?

    "someone"
  end
end
