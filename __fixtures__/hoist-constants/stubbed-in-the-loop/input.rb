class Pager
  SIZE = 10
end

def sizes
  [1, 2].map do |size|
    stub_const("Pager::SIZE", size)
    Pager::SIZE
  end
end
