Gem::Specification.new { |spec| spec.name = "plugin" }
