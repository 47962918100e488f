class A
  singleton_class.attr_writer :top
  def self.top = @top ||= [1].find(&:odd?)
end
