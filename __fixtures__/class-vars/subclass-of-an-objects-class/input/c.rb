SPY = Spy.for(Base.new)
