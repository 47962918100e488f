class A
  def initialize(store)
    @store = store
  end
  def row
    @row ||= @store.find_by(id: 1)
  end
  def call
    was = row
    yield
    was != row
  end
end
