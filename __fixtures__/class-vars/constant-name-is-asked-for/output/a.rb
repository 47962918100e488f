class Widget
  SHARED_DEFAULTS = { a: 1 }.freeze
  private_constant :SHARED_DEFAULTS
  def option(k) = SHARED_DEFAULTS[k]
end
