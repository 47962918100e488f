class Proxy
  instance_methods.each { |name| undef_method(name) unless name.match?(/^__|object_id/) }
  @log = nil

  class << self
    attr_writer :log

    def log
      defined?(@log) ? @log : superclass.log
    end
  end

  def initialize(target) = @target = target
  def method_missing(name, *args) = (Proxy.log&.push(name); @target.send(name, *args))
end
