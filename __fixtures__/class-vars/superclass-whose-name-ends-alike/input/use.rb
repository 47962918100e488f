def build(kind) = Class.new("#{kind.to_s.camelize}Exporter".constantize)
build(:csv).tick
