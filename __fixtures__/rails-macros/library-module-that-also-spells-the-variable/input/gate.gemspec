Gem::Specification.new { |spec| spec.name = "gate" }
