class SlowClient < Client; end
