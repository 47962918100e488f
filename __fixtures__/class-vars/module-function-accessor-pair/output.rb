module U
  @shared_v = nil

  class << self
    attr_accessor :shared_v
  end

  module_function
  def v; U.shared_v; end
  def v=(x); U.shared_v = x; end
end
