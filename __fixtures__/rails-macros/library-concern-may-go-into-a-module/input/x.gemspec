Gem::Specification.new { |s| s.name = "x" }
