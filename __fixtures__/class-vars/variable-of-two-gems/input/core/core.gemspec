Gem::Specification.new { |spec| spec.name = "core" }
