class Checklist
  def initialize(names)
    @steps = names.map { |name| { name: name, done: false } }
  end
  def done?
    @done ||= @steps.all? { |step| step[:done] }
  end
  def finish_all
    @steps.each { |step| step[:done] = true }
  end
end
