Gem::Specification.new { |s| s.name = "kit" }
