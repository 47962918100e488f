class A
  FIELDS = %i[top low]
  attr_writer(*FIELDS)
  def top = @top ||= [1].find(&:odd?)
end
