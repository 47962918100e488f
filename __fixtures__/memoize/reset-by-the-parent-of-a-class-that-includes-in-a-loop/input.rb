class Panel
  def self.forget = @default = nil
end

module Choosing
  def self.included(base) = base.extend(ClassMethods)

  module ClassMethods
    def default
      @default ||= %w[a bb].find { |name| name.size > 1 }
    end
  end
end

class Menu < Panel
  [Choosing].each { |part| include part }
end
