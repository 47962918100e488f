module Kiln
  mattr_accessor(*%i[heat glaze].map(&:itself))
end

module Oven
  mattr_accessor :heat, instance_reader: ENV.key?("READER")
end
