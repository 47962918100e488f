class Widget
  @@defaults = { a: 1 }
  def option(k) = @@defaults[k]
end
