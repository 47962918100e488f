def filler(nested)
  ->(list) { list.push nested ? {} : 0 }
end

def picker(last)
  ->(list) { list.fetch last ? -1 : 0 }
end
