class A
  def initialize(path)
    @path = path
  end
  def token
    @token ||= File.readlines(@path).first
  end
  def save(t) = File.write(@path, t)
end
