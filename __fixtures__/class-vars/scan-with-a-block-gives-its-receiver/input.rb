class M
  @@text = "a"
  def grow = @@text.scan(/a/) { } << "b"
end
