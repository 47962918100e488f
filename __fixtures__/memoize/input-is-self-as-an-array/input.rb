class A < Array
  def top = @top ||= first
end
