Gem::Specification.new { |spec| spec.name = "runner" }
