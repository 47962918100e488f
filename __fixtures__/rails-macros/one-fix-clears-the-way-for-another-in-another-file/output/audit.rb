module Audit
  singleton_class.attr_accessor :size
end
