class A
  def initialize(store)
    @store = store
  end
  def row
    @row ||= @store.find_by(id: 1)
  end
  def call
    n = 0
    while (n += 1) < 6
      step
      sleep 0.01
    end
  end
  def step
    puts 'got' if row
    puts 'tick'
  end
end
