class Flags
  @@debug = false

  def debug? = @@debug
end
