Gem::Specification.new { |spec| spec.name = "zone" }
