class A
  def lookup = [].first
  alias seek lookup
  def top = defined?(@top) ? @top : (@top = seek)
end
