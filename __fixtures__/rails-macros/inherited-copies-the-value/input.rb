class Loom
  cattr_accessor :width, instance_writer: false, default: 40
end

class WideLoom < Loom; end
