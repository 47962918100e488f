class A
  def top = defined?(@top) ? @top : (@top = [1].find(&:odd?))
end
module T
  def self.wipe(o) = o.instance_eval { remove_instance_variable(:@top) if defined?(@top); nil }
end
