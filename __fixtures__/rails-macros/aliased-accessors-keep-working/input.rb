class A
  cattr_accessor :debug, default: false
  class << self
    alias debug? debug
  end
  alias_method :debugging, :debug
end
module M
  mattr_accessor :on, default: 1
  alias_method :enabled, :on
  module_function :on
end
