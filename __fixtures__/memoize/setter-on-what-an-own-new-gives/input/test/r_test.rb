def check
  store = Store.new([1])
  store.instance_variable_set(:@top, nil)
  store.top
end
