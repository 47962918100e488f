class Export
  cattr_accessor :separator, default: ","
end
class Csv < Export; end
