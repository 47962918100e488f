class Router
  attr_reader :prefix

  def initialize(prefix, &block)
    instance_eval(&block)
    @prefix = prefix
  end

  def handler(path) = -> { "#{prefix}#{path}" }
end
