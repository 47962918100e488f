module R
  def reset = @top = nil
end
class A
  def top = @top ||= [1].find(&:odd?)
  def self.make = new.extend(R)
end
