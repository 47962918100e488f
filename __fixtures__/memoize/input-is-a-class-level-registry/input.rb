class A
  def self.rows = @rows ||= []
  def self.add(x) = rows << x
  def top = @top ||= self.class.rows.first
end
