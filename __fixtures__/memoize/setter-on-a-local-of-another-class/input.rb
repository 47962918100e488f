class Spec
  def self.restore(fields)
    spec = Spec.new
    spec.instance_variable_set(:@version, fields[0])
    spec
  end

  def self.copy(fields, spec = Spec.new)
    spec.instance_variable_set(:@remote, fields[1])
  end
end

class Git
  def initialize(output)
    @output = output
  end

  def version = @version ||= @output[/\d+/]
  def remote = @remote ||= @output[/origin/]
end
