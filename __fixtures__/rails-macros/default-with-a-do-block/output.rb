require "active_support/core_ext/class/attribute"

class Mailer
  class_attribute :on_error, instance_predicate: false, default: (proc do |error|
    "failed: #{error}"
  end)
end
