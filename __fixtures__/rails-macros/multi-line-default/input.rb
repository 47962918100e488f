module Codes
  mattr_accessor :map, instance_accessor: false,
                       default: {
                         a: 1, # first
                         b: 2
                       }

  mattr_reader :list, default: %w[
    a b
  ], instance_reader: false
end
class W
  cattr_accessor :responses, default: Hash.new(:error).merge!(
    "A" => :not_found,
    "B" => :bad
  )
  cattr_accessor :cb, default: -> { 1 }
  cattr_accessor :l do
    [1].map do |x|
      x + 1
    end
  end
end
