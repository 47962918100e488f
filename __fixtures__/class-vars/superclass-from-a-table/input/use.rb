def build(kind) = Class.new(BASES.fetch(kind))
build(:csv).tick
