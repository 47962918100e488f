Gem::Specification.new { |spec| spec.name = "units" }
