module Limits
  extend ActiveSupport::Concern
  included do
    cattr_accessor :limit, default: 1
  end
end
class A
  def initialize(l) = @limit = l
  def own = [@limit, limit].min
end
