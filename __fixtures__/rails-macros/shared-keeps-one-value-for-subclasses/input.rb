class Loom
  cattr_accessor :width, default: 40
end

class WideLoom < Loom
  self.width = 90
end
