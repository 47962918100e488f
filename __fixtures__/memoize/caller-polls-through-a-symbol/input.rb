class A
  def initialize(store)
    @store = store
  end
  def row
    @row ||= @store.find_by(id: 1)
  end
end
class B
  def wait(jobs)
    n = 0
    n += 1 until jobs.all?(&:row) || n > 5
    n
  end
end
