class A
  def lookup = [].first
  alias seek lookup
  def top = @top ||= seek
end
