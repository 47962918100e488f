class A
  def initialize(store)
    @store = store
  end
  def row
    @row ||= @store.find_by(id: 1)
  end
  def call
    wait_until(-> { row })
  end
  def wait_until(c)
    5.times { return :ok if c.call }
    :timeout
  end
end
