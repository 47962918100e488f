$item = 1
def out = (@out ||= [])
def run
  out <<$item
end
