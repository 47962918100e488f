class A
  def v
    @v ||= Row.find_by(id: 1)
  end
end
DEFAULT = A.new
