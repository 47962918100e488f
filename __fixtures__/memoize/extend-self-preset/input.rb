module A
  extend self
  @top = nil
  def top = @top ||= [1].find(&:odd?)
end
