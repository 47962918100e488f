module Toolbox
  def self.drill?
    @drill ||= works?("no-such-drill-here")
  end

  def self.works?(command)
    system(command, "--version", out: File::NULL, err: File::NULL) == true
  end
end
