def prepare = load("./lib/price_decorator.rb")
