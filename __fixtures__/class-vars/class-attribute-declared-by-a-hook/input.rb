module Leveled
  def self.included(base)
    base.class_attribute :level, default: :info
  end
end
class Job
  include Leveled
  @@level = 0

  def deeper
    @@level += 1
  end
end
