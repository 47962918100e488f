module Cached
  def self.included(base)
    base.class_eval do
      def reset = @top = nil
    end
  end
end
class A
  include Cached
  def top = @top ||= [1].find(&:odd?)
end
