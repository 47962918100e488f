class A
  def v
    @v ||= Row.find_by(id: 1)
  end
  def self.instance = @instance ||= new
end
