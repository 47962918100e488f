class Gate
  class << self
    private

    def reset = @@open = false
  end

  private

  @@open = false

  public

  def open! = @@open = true
  def open? = @@open
end
