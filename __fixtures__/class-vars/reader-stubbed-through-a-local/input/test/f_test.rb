require "minitest/mock"
def check
  klass = Feature
  klass.stub(:flags, {}) { Feature.new.on?(:a) }
end
