class Safe
  def initialize(path)
    @path = path
  end

  def combination
    @combination ||= (File.read(@path) if File.exist?(@path))
  end
end
