class Loom
  cattr_accessor :width, default: 40
end

class WideLoom < Loom
  cattr_accessor :width, default: 90
end
