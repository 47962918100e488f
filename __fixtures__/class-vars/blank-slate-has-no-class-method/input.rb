class Proxy
  instance_methods.each { |name| undef_method(name) unless name.match?(/^__|object_id/) }
  @@log = nil
  def self.log=(log)
    @@log = log
  end
  def initialize(target) = @target = target
  def method_missing(name, *args) = (@@log&.push(name); @target.send(name, *args))
end
