class Console
  def run(line) = eval(line)
end
