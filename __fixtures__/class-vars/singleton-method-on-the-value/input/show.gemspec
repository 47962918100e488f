Gem::Specification.new { |spec| spec.name = "show" }
