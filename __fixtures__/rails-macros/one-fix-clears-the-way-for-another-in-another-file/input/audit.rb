module Audit
  mattr_accessor :size, instance_accessor: false
end
