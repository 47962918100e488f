Gem::Specification.new do |spec|
  spec.name = "<%= name %>"
end
