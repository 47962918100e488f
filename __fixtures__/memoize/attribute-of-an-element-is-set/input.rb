class Checklist
  Step = Struct.new(:name, :done)
  def initialize(names)
    @steps = names.map { |name| Step.new(name, false) }
  end
  def done?
    @done ||= @steps.all?(&:done)
  end
  def finish_all
    @steps.each { |step| step.done = true }
  end
end
