class A
  def initialize(store)
    @store = store
  end
  def row
    @row ||= @store.find_by(id: 1)
  end
  def call
    patiently { row or raise 'none' }
  end
  def patiently(&block)
    n = 0
    begin
      block.call
    rescue RuntimeError
      retry if (n += 1) < 5
      :timeout
    end
  end
end
