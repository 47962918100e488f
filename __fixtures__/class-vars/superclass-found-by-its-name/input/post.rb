def child_of(name)
  parent = Object.const_get(name)
  Class.new(parent)
end

Post = child_of("Page")
