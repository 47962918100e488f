class A
  def initialize(store)
    @store = store
  end
  def row
    @row ||= @store.find_by(id: 1)
  end
  def call(n = 0)
    raise KeyError unless row
    :ok
  rescue KeyError
    n < 5 ? call(n + 1) : :timeout
  end
end
