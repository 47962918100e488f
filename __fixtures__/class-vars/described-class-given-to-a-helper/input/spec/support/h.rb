def fake_of(k) = Class.new(k)
