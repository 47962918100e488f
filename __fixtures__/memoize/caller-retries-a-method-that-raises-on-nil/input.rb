class A
  def initialize(store)
    @store = store
  end
  def row
    @row ||= @store.find_by(id: 1)
  end
  def call
    n = 0
    begin
      row!
    rescue KeyError
      retry if (n += 1) < 5
      :timeout
    end
  end
  def row!
    raise KeyError unless row
    :ok
  end
end
