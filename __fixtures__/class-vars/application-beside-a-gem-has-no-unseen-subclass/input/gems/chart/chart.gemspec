Gem::Specification.new { |spec| spec.name = "chart" }
