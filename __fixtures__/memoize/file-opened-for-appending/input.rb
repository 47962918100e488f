class Box
  def initialize
    @path = 'log.txt'
    File.write(@path, '')
  end

  def answer
    @answer ||= File.read(@path).include?('x')
  end

  def add(s)
    File.open(@path, 'a') { |f| f.puts s }
  end
end
