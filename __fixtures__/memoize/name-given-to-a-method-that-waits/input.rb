class A
  def initialize(store)
    @store = store
  end
  def row
    @row ||= @store.find_by(id: 1)
  end
  def call
    wait_for(:row)
  end
  def wait_for(n)
    5.times { return :ok if send(n) }
    :timeout
  end
end
