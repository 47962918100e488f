require "active_support/core_ext/class/attribute"

module Codes
  singleton_class.attr_accessor :map
  @map = {
    a: 1, # first
    b: 2
  }

  singleton_class.attr_reader :list
  @list = %w[
    a b
  ]
end
class W
  class_attribute :responses, instance_predicate: false, default: Hash.new(:error).merge!(
    "A" => :not_found,
    "B" => :bad
  )
  class_attribute :cb, instance_predicate: false, default: -> { 1 }
  class_attribute :l, instance_predicate: false
  self.l = begin
    [1].map do |x|
      x + 1
    end
  end
end
