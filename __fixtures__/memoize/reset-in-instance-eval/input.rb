class A
  def top = @top ||= [1].find(&:odd?)
end
module T
  def self.wipe(o) = o.instance_eval { @top = nil }
end
