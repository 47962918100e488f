class A
  def setup = ENV["ZZ"] = "1"
  def top = @top ||= ENV["ZZ"]
end
